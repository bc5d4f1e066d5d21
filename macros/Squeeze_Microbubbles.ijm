// Air bubbles in glycerol round off, and shrink as the pressure doubles. Run it from the project's folder.
//
//     ./immersed macro macros/Squeeze_Microbubbles.ijm

open("sample-images/bubbles.tif");
getStatistics(canvas, mean);
area = canvas * mean / 255;
tension = 0.063; // N/m
air = 101325;    // Pa

run("Simulate Bubbles...", "viscosity=1 density=1260 tension=" + tension + " gas_exponent=1"
    + " ambient_pressure=" + air + "*(2-exp(-t/2e-5)) duration=3e-4 frames=6");

// Boyle's law holds for the ambient pressure plus tension / radius.
before = air + tension / (sqrt(area / 3 / PI) * 1e-6);
after = 2 * air + tension / (getResult("radius") * 1e-6);
expect("area of the gas", getResult("area"), area * before / after, 2);

function expect(name, found, exact, percent) {
    if (!(abs(found / exact - 1) < percent / 100))
        exit(name + " is " + found + ", but should be " + exact);
    print(name + ": " + found + ", as expected (" + exact + ")");
}
