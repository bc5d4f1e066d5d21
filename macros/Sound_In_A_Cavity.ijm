// Air sloshes in a round cavity at the pitch of its lowest mode. Run it from the project's folder.
//
//     ./immersed macro macros/Sound_In_A_Cavity.ijm

open("sample-images/disc.tif");
radius = 20;                                // um, about (32, 32)
sound = 1e6 * sqrt(1.4 * 101325 / 1.204);   // um/s
k = 1.8412 / radius;

// The mode is J1(kr) cos(angle), here from its series. It pushes on the wall with pi * radius * its height there.
q = "(" + k * k + "*((x-32)^2+(y-32)^2))";
mode = "(x-32)*(1-" + q + "/8+" + q + "^2/192-" + q + "^3/9216)";
push = PI * radius * 1e-6 * 2 * 0.58187 / k; // N/m

// Two thirds of a period later, the force is half as large and points the other way.
period = 2 * PI / (k * sound);
run("Simulate Gas Flow...", "pressure=101325+" + mode + " refine=0.5 frames=8 duration=" + d2s(period * 2 / 3, -6));

found = getResult("force_x") / push;
if (!(abs(found + 0.5) < 0.02))
    exit("The force is " + found + " of the first, but should be -0.5");
print("force over the first: " + found + ", as expected (-0.5)");
