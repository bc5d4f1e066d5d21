// How much does a packing of grains hinder diffusion? Open your own stack in place of the drawing.
//
//     ./immersed macro macros/Tortuosity_Of_A_Stack.ijm

// One cell of a cubic array of balls that fill 30 % of space. The pores are 255.
size = 32;
radius = size * pow(0.3 * 3 / (4 * PI), 1 / 3);
newImage("grains", "8-bit black", size, size, size);
for (z = 0; z < size; z++) {
    setSlice(z + 1);
    for (y = 0; y < size; y++)
        for (x = 0; x < size; x++)
            if (pow(x - 15.3, 2) + pow(y - 15.6, 2) + pow(z - 15.7, 2) > radius * radius)
                setPixel(x, y, 255);
}

// For a real sample, leave out edges=periodic.
run("Tortuosity and Conductivity...", "axis=z edges=periodic check");
print("grid error " + getResult("tortuosity_grid_error") + ", outline error " + getResult("tortuosity_outline_error"));

// Rayleigh's series gives an effective diffusivity of 0.6057.
expect("tortuosity", getResult("tortuosity"), 0.7 / 0.6057, 1);

function expect(name, found, exact, percent) {
    if (!(abs(found / exact - 1) < percent / 100))
        exit(name + " is " + found + ", but should be " + exact);
    print(name + ": " + found + ", as expected (" + exact + ")");
}
