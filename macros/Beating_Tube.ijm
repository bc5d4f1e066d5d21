// What flow does a filmed wall drive? Open your own time-lapse of masks in place of the drawing.
//
//     ./immersed macro macros/Beating_Tube.ijm

// A tube, open at both ends, whose middle is squeezed at 10 um/s on each side.
newImage("tube", "8-bit black", 80, 32, 7);
for (frame = 0; frame < 7; frame++) {
    setSlice(frame + 1);
    for (x = 0; x < 80; x++) {
        half = 13.3 - (frame + 2) * exp(-pow((x - 39.5) / 14, 2));
        for (y = 0; y < 32; y++)
            if (abs(y + 0.5 - 16.2) < half)
                setPixel(x, y, 255);
    }
}
Stack.setDimensions(1, 1, 7);
Stack.setFrameInterval(0.1);
setVoxelSize(1, 1, 1, "um");

// The time-lapse sets the duration and the frames. The summary is of the last one.
run("Simulate Flow...", "viscosity=0.003");
print("greatest wall shear: " + getResult("max_wall_shear") + " Pa");

// What leaves through the ends is what the tube loses.
expect("outflow in um^2/s", getResult("outflow") - getResult("inflow"), 2 * 10 * 14 * sqrt(PI), 10);

function expect(name, found, exact, percent) {
    if (!(abs(found / exact - 1) < percent / 100))
        exit(name + " is " + found + ", but should be " + exact);
    print(name + ": " + found + ", as expected (" + exact + ")");
}
