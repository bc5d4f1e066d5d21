// A red blood cell is pressed through a capillary of half its width: the case of Hoppe and Linsenmann.
// How long does it take, and how far is it deformed? Run this from the project's folder. The argument
// is a folder for the results; without one they go to the temporary folder.
//
//     ./immersed macro macros/Red_Cell_In_A_Capillary.ijm out

folder = getArgument();
if (folder == "")
    folder = getDirectory("temp") + "red-cell";
open("sample-images/capillary.tif");

// Label 1 is the wall. On the axis the plasma enters and leaves at 1 cm/s, which is 10000 um/s.
stream = "velocity:100*y*(20-y),0";
run("Simulate Membranes...", "method=newton element_size=1 obstacles=1 viscosity=0.006 density=1000"
    + " stretch=6e-6 rest_length=0 bending=2e-19 edges=noslip left=" + stream + " right=" + stream
    + " duration=0.002 frames=20 output=[" + folder + "] overwrite=true");

// The channel narrows from 20 um to 4 um, so the plasma gets five times as fast.
expect("greatest speed, um/s", getResult("max_speed"), 50000, 2);

// method=sdg, which has other elements and another coupling, finds these too.
cell = split(File.openAsString(folder + "/objects.csv"), "\n");
expect("transit time, ms", 1000 * entry(cell, 1, "transit_time"), 0.65, 3);
expect("peak deformation", entry(cell, 1, "peak_deformation"), 0.8, 3);

// The cell is before the capillary in row 4, within it in row 11, and past it in row 20.
series = split(File.openAsString(folder + "/series.csv"), "\n");
print("mean step before, within and after, us: "
    + meanStep(series, 4) + ", " + meanStep(series, 11) + ", " + meanStep(series, 20));

function meanStep(rows, row) {
    return 100 / (entry(rows, row, "steps") - entry(rows, row - 1, "steps"));
}

function entry(rows, row, column) {
    names = split(rows[0], ",");
    values = split(rows[row], ",");
    for (i = 0; i < names.length; i++) {
        if (names[i] == column)
            return parseFloat(values[i]);
    }
}

function expect(name, found, exact, percent) {
    if (!(abs(found / exact - 1) < percent / 100))
        exit(name + " is " + found + ", but should be " + exact);
    print(name + ": " + found + ", as expected (" + exact + ")");
}
