// Cell 1 makes a signal, which passes through gap junctions to its neighbours. Every cell degrades it.
// The argument is a folder for the results; without one they go to the temporary folder.
//
//     ./immersed macro macros/Coupled_Cells.ijm out

folder = getArgument();
if (folder == "")
    folder = getDirectory("temp") + "coupled-cells";
File.makeDirectory(folder);

// Three cells in a row, each 10 um square.
newImage("cells", "8-bit black", 140, 60, 1);
setVoxelSize(0.25, 0.25, 1, "um");
for (label = 1; label <= 3; label++) {
    setColor(label);
    fillRect(40 * label - 30, 10, 40, 40);
}

// The table gives cell 1 a source. The others keep the default, 0.
File.saveString("label,source\n1,2\n", folder + "/sources.csv");
run("Solve Steady Field...", "conductivity=30 absorption=0.1 wall=flux:0 contact=membrane:5"
    + " properties=[" + folder + "/sources.csv] output=[" + folder + "] overwrite=true");

// The outer walls are sealed, so all that is made is degraded, in one cell or another.
expect("mean level", getResult("mean"), 2 / 0.1 / 3, 1);

// Cell 3 degrades what it receives from cell 2.
rows = split(File.openAsString(folder + "/objects.csv"), "\n");
expect("inflow of cell 3", -cell(rows, 3, "wall_flux"), 0.1 * 100 * cell(rows, 3, "mean"), 1);

function cell(rows, row, column) {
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
