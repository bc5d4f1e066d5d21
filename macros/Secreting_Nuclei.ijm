// The steady concentration round objects that release a signal into open medium, and the field of
// the same objects as magnets. Run it from the project's folder.
//
//     ./immersed macro macros/Secreting_Nuclei.ijm

open("sample-images/nuclei3d.tif");
radius = 4.5;     // um, of object 1
release = 20;     // per um^2 of surface and second
diffusivity = 10; // um^2/s

// The concentration is the potential of release / diffusivity. Leave out objects to take all three.
run("Potential Integrals...", "objects=1 single_layer=" + (release / diffusivity));
expect("concentration at the surface", getResult("max"), release * radius / diffusivity, 1);

// Inside a magnetised ball, H is a third of the magnetisation and points against it.
run("Potential Integrals...", "input=nuclei3d.tif objects=1 magnetisation=3,0,0");
selectImage("magnetic");
Stack.setPosition(1, 10, 1);
expect("field inside", getPixel(26, 26), -1, 2);

function expect(name, found, exact, percent) {
    if (!(abs(found / exact - 1) < percent / 100))
        exit(name + " is " + found + ", but should be " + exact);
    print(name + ": " + found + ", as expected (" + exact + ")");
}
