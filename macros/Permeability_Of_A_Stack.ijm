// How easily does a fluid pass a packing of grains? Open your own stack in place of the drawing.
//
//     ./immersed macro macros/Permeability_Of_A_Stack.ijm

// One cell of 64 um of a cubic array of balls that fill 21.6 % of space. The pores are 255.
size = 32;
radius = size * pow(0.216 * 3 / (4 * PI), 1 / 3);
newImage("grains", "8-bit black", size, size, size);
setVoxelSize(2, 2, 2, "um");
for (z = 0; z < size; z++) {
    setSlice(z + 1);
    for (y = 0; y < size; y++)
        for (x = 0; x < size; x++)
            if (pow(x - 15.3, 2) + pow(y - 15.6, 2) + pow(z - 15.7, 2) > radius * radius)
                setPixel(x, y, 255);
}

// For a real sample, leave out edges=periodic.
run("Measure Permeability...", "axis=z edges=periodic");
print(getResult("permeability_darcy") + " darcy");

// Zick and Homsy give a drag of 7.442 times that of a lone ball.
expect("permeability in um^2", getResult("permeability"), pow(64, 3) / (6 * PI * 2 * radius * 7.442), 3);

function expect(name, found, exact, percent) {
    if (!(abs(found / exact - 1) < percent / 100))
        exit(name + " is " + found + ", but should be " + exact);
    print(name + ": " + found + ", as expected (" + exact + ")");
}
