// A dye leaks out of a round cell through its membrane. Run it from the project's folder.
//
//     ./immersed macro macros/Release_From_A_Cell.ijm

open("sample-images/disc.tif");
radius = 20;        // um
permeability = 0.1; // um/s

// The bath is stirred, so the concentration outside stays 0.
run("Simulate Diffusion...", "initial=1 diffusivity=500 wall=robin:" + permeability + ",0 duration=100 frames=10");

// Diffusion is fast here, so the cell empties at the rate permeability * perimeter / area.
expect("share left after 100 s", getResult("mean"), exp(-100 * permeability * 2 / radius), 1);

function expect(name, found, exact, percent) {
    if (!(abs(found / exact - 1) < percent / 100))
        exit(name + " is " + found + ", but should be " + exact);
    print(name + ": " + found + ", as expected (" + exact + ")");
}
