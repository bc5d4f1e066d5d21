// A round cell is sheared between two plates. Its deformation tells its cortical tension.
// Run it from the project's folder.
//
//     ./immersed macro macros/Cell_In_Shear.ijm

open("sample-images/round-cell.tif");
radius = 5e-6;      // m
gap = 48e-6;        // m
speed = 10;         // um/s, of each plate
viscosity = 0.5;    // Pa s
tension = 3e-5;     // N/m

plates = "top=velocity:" + speed + ",0 bottom=velocity:-" + speed + ",0";
run("Simulate Membranes...", plates + " viscosity=" + viscosity + " tension=" + tension + " duration=1.5 frames=5");

// A weakly sheared disc has a deformation of viscosity * shear rate * radius / tension.
// The plates add a few percent.
rate = 2e-6 * speed / gap;
expect("tension from the shape", viscosity * rate * radius / getResult("deformation"), tension, 5);

// The pressure inside is higher by Laplace's tension / radius.
selectImage("pressure");
Stack.setFrame(6);
expect("pressure jump", getPixel(48, 48) - getPixel(0, 48), tension / radius, 1);

function expect(name, found, exact, percent) {
    if (!(abs(found / exact - 1) < percent / 100))
        exit(name + " is " + found + ", but should be " + exact);
    print(name + ": " + found + ", as expected (" + exact + ")");
}
