// Measures an ellipse from its mask, and compares the perimeter with Ramanujan's formula.
//
//     ./immersed macro macros/Measure_Outlines.ijm

newImage("ellipse", "8-bit black", 120, 80, 1);
for (y = 0; y < 80; y++) {
    for (x = 0; x < 120; x++) {
        if (pow((x + 0.5 - 60.3) / 48, 2) + pow((y + 0.5 - 39.8) / 28, 2) < 1)
            setPixel(x, y, 255);
    }
}

run("Extract Interfaces...", "pixel=0.25 unit=um");

a = 48 * 0.25;
b = 28 * 0.25;
expect("area", getResult("area"), PI * a * b, 0.5);
expect("perimeter", getResult("perimeter"), PI * (3 * (a + b) - sqrt((3 * a + b) * (a + 3 * b))), 0.5);

// The signed distance is now the active image.
expect("depth of the centre", -getPixel(60, 39), b, 2);

function expect(name, found, exact, percent) {
    if (!(abs(found / exact - 1) < percent / 100))
        exit(name + " is " + found + ", but should be " + exact);
    print(name + ": " + found + ", as expected (" + exact + ")");
}
