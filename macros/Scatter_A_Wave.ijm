// A plane wave meets a disc that holds it at 0. The result has four channels.
//
//     ./immersed macro macros/Scatter_A_Wave.ijm

k = 2 * PI / 40; // a wavelength of 40 pixels
radius = 25;

// An oval selection is used as the exact circle that it is.
newImage("disc", "8-bit black", 200, 160, 1);
makeOval(100 - radius, 80 - radius, 2 * radius, 2 * radius);
run("Solve Steady Field...", "rois=selection region=outside edges=open"
    + " absorption=-(" + d2s(k, 9) + ")^2 incident=exp(i*" + d2s(k, 9) + "*x)");

// The magnitudes in front of the disc and in its shadow, against the Bessel series.
Stack.setChannel(3);
expect("first crest", getPixel(64, 80), 1.7403, 2);
expect("shadow", getPixel(180, 80), 0.2515, 3);

function expect(name, found, exact, percent) {
    if (!(abs(found / exact - 1) < percent / 100))
        exit(name + " is " + found + ", but should be " + exact);
    print(name + ": " + found + ", as expected (" + exact + ")");
}
