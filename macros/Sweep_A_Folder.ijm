// Solves every image of a folder for three rates of uptake, into one table.
// Argument: an empty folder to work in. Without one, it asks for it.
folder = getArgument();
if (folder == "") folder = getDirectory("An empty folder to work in");

// Three round cells, and the parameters: a column for each key, a row for each run.
radii = newArray(10, 14, 18);
File.makeDirectory(folder + "/cells");
for (n = 0; n < radii.length; n++) {
  newImage("cell", "8-bit black", 48, 48, 1);
  makeOval(24 - radii[n], 24 - radii[n], 2 * radii[n], 2 * radii[n]);
  setColor(255);
  fill();
  run("Select None");
  saveAs("Tiff", folder + "/cells/cell" + radii[n] + ".tif");
  close();
}
File.saveString("source\n-0.001\n-0.002\n-0.004\n", folder + "/uptake.csv");

first = nResults;
run("Run Immersed Batch...", "command=field inputs=[" + folder + "/cells] sweep=[" + folder
    + "/uptake.csv] wall=value:1 output=[" + folder + "/results]");

// With 1 at the wall and an uptake q, the centre of a disc falls by q r^2 / 4.
if (nResults - first != 9) exit("There are " + (nResults - first) + " rows, not 9.");
for (row = first; row < nResults; row++) {
  name = getResultString("run", row);
  if (getResultString("status", row) != "ok") exit(name + ": " + getResultString("message", row));
  fall = -getResult("source", row) * pow(radii[floor((row - first) / 3)], 2) / 4;
  if (abs(1 - getResult("min", row) - fall) > 0.03 * fall) exit(name + " should fall by " + fall);
}
print("Nine runs, each as expected.");
