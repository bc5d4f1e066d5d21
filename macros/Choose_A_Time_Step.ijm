// Asks for the longest step that target points allow, and runs a flow with them. Run it from the project's folder.
//
//     ./immersed macro macros/Choose_A_Time_Step.ijm

stiffness = 1e9; // N/m^3
run("Time Step Advisor...", "model=target stiffness=" + stiffness + " pixel=2 unit=um");
critical = getResult("critical_dt");

// Water is pushed through an array of posts, at a quarter of the image's resolution. Curved walls need a margin.
open("sample-images/disc.tif");
run("Simulate Flow...", "method=target region=outside edges=periodic refine=0.25 force=1000,0 stiffness=" + stiffness
    + " dt=" + d2s(0.8 * critical, -4) + " duration=6e-4 frames=1");

// Once the flow is steady, the post takes all the force on the water, in N per metre of depth.
exact = 1000 * (64 * 64 - PI * 20 * 20) * 1e-12;
if (!(abs(getResult("force_x") / exact - 1) < 0.02))
    exit("The drag is " + getResult("force_x") + ", but should be " + exact);
print("With steps of " + d2s(0.8 * critical, -2) + " s the drag is " + d2s(getResult("force_x"), -3) + " N/m, as expected");
