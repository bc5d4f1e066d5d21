// The thickness of a layer between two labels, from a Laplace field that rises from 0 to 1 across it.
//
//     ./immersed macro macros/Layer_Thickness.ijm

// Label 1 is a core, label 2 the surroundings, and the layer of 12 pixels between them is 0.
newImage("layer", "8-bit black", 140, 140, 1);
for (y = 0; y < 140; y++) {
    for (x = 0; x < 140; x++) {
        r = sqrt(pow(x - 69.3, 2) + pow(y - 70.1, 2));
        setPixel(x, y, (r < 50) + 2 * (r > 62));
    }
}

// Each label gets its own wall value.
walls = getDirectory("temp") + "immersed-layer-" + getTime() + ".csv";
File.saveString("label,wall\n1,value:0\n2,value:1\n", walls);
run("Solve Steady Field...", "region=outside properties=[" + walls + "]");
deleted = File.delete(walls);

// The field rises by 1 over the thickness, so 1 / |flux| is a map of it.
selectImage("flux");
run("Square", "stack");
run("Z Project...", "projection=[Sum Slices]");
run("Square Root");
run("Reciprocal");
rename("thickness");
getStatistics(area, mean);
expect("mean thickness", mean, 12, 2);

function expect(name, found, exact, percent) {
    if (!(abs(found / exact - 1) < percent / 100))
        exit(name + " is " + found + ", but should be " + exact);
    print(name + ": " + found + ", as expected (" + exact + ")");
}
