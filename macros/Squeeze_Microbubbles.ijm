// Air bubbles in glycerol round off, and shrink as the pressure doubles. Run it from the project's folder.
//
//     ./immersed macro macros/Squeeze_Microbubbles.ijm

open("sample-images/bubbles.tif");
tension = 0.063; // N/m
air = 101325;    // Pa

run("Simulate Bubbles...", "viscosity=1 density=1260 tension=" + tension + " gas_exponent=1"
    + " ambient_pressure=" + air + "*(2-exp(-t/2e-5)) duration=3e-4 frames=6");

// The round bubble has label 1. Boyle's law holds for the ambient pressure plus tension / radius.
selectWindow("Immersed series");
labels = Table.getColumn("label");
radii = Table.getColumn("radius");
for (row = 0; row < labels.length; row++)
    if (labels[row] == 1)
        last = radii[row];
before = (air + tension / (radii[0] * 1e-6)) * radii[0] * radii[0];
expect("pressure times area", (2 * air + tension / (last * 1e-6)) * last * last, before, 2);

function expect(name, found, exact, percent) {
    if (!(abs(found / exact - 1) < percent / 100))
        exit(name + " is " + found + ", but should be " + exact);
    print(name + ": " + found + ", as expected (" + exact + ")");
}
