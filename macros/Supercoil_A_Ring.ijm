// A small DNA ring, segmented from a noisy stack, trades twist for writhe. Run it from the project's folder.
//
//     ./immersed macro macros/Supercoil_A_Ring.ijm

open("sample-images/ring.tif");
run("Gaussian Blur 3D...", "x=0.8 y=0.8 z=0.8");

// DNA's bending modulus is 2e-28 N m^2. With equal moduli a ring of radius 10 nm buckles above sqrt(3) / 10 rad/nm.
ring = "threshold=110 refine=0.6 bending=2e-28 twisting=2e-28 twist=0.4";
run("Simulate Rods...", ring + " duration=1e-12 frames=1");
link = getResult("total_twist") + getResult("writhe");
expect("length of the ring", getResult("length"), 2 * PI * 10, 3);

selectImage("ring.tif");
run("Simulate Rods...", ring + " duration=1.5e-7 frames=3");
if (abs(getResult("writhe")) < 0.3)
    exit("The ring has not coiled: its writhe is " + getResult("writhe"));
expect("twist plus writhe", getResult("total_twist") + getResult("writhe"), link, 1);

function expect(name, found, exact, percent) {
    if (!(abs(found / exact - 1) < percent / 100))
        exit(name + " is " + found + ", but should be " + exact);
    print(name + ": " + found + ", as expected (" + exact + ")");
}
