// A motor turns a helix in water, which pumps the water along its axis. Run it from the project's folder.
//
//     ./immersed macro macros/Pump_With_A_Helix.ijm

run("Simulate Rods...", "trace=sample-images/helix.csv unit=mm width=1 box=24,12,12 curvature=traced"
    + " bending=1e-11 twisting=2e-11 clamp=start motor=6e-10 duration=8 frames=2");

// The mean of the velocity's first channel over the box, in the last frame.
selectImage("velocity");
Stack.getDimensions(width, height, channels, slices, frames);
speed = 0;
for (slice = 1; slice <= slices; slice++) {
    Stack.setPosition(1, slice, frames);
    speed += getValue("Mean") / slices;
}

// A right-handed screw that turns right-handed would advance along x. This one is held, so the water goes back.
if (!(speed < -1e-4))
    exit("The water moves at " + speed + " mm/s, but should move towards -x");
print("The water moves at " + d2s(speed, 5) + " mm/s along x, as expected");
