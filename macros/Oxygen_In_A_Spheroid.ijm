// Oxygen diffuses into a ball of cells that take it up. How much reaches the centre?
//
//     ./immersed macro macros/Oxygen_In_A_Spheroid.ijm

radius = 150;       // um
diffusivity = 2000; // um^2/s
uptake = 0.8;       // 1/s

newImage("spheroid", "8-bit black", 48, 48, 24);
setVoxelSize(7.5, 7.5, 15, "um");
for (z = 0; z < 24; z++) {
    setSlice(z + 1);
    for (y = 0; y < 48; y++) {
        for (x = 0; x < 48; x++) {
            if (pow(7.5 * (x - 23), 2) + pow(7.5 * (y - 23), 2) + pow(15 * (z - 11), 2) < radius * radius)
                setPixel(x, y, 255);
        }
    }
}

// The medium holds the surface at the level 1.
run("Solve Steady Field...", "conductivity=" + diffusivity + " absorption=" + uptake + " wall=value:1");

// The exact solution, in the Thiele modulus m. What enters is a negative wall_flux.
m = radius * sqrt(uptake / diffusivity);
sinh = (exp(m) - exp(-m)) / 2;
cosh = (exp(m) + exp(-m)) / 2;
expect("level at the centre", getResult("min"), m / sinh, 2);
expect("total uptake", -getResult("wall_flux"), 4 * PI * radius * diffusivity * (m * cosh / sinh - 1), 2);

function expect(name, found, exact, percent) {
    if (!(abs(found / exact - 1) < percent / 100))
        exit(name + " is " + found + ", but should be " + exact);
    print(name + ": " + found + ", as expected (" + exact + ")");
}
