// What pressure pushes 0.6 nL/min through a shallow channel, and how do two streams mix in it?
// Open your own mask of the channels in place of the drawing.
//
//     ./immersed macro macros/Flow_In_A_Chip.ijm

// A channel 240 um long, 96 um wide and 20 um deep.
newImage("chip", "8-bit black", 60, 32, 1);
setVoxelSize(4, 4, 1, "um");
setColor(255);
fillRect(0, 4, 60, 24);

// The rate is in um^3/s, and the pressure in Pa.
rate = 0.6e6 / 60;
run("Simulate Flow...", "depth=20 left=rate:" + rate + " right=outflow output=[" + folder() + "] overwrite=true");
resistance = 12 * 0.001 * 240 / (96 * pow(20, 3) * (1 - 0.63 * 20 / 96));
expect("pressure drop", getResult("pressure_drop"), resistance * rate, 4);

// Dye enters with the upper half of the stream. Once it has settled, it fills half of the channel.
run("Simulate Diffusion...", "input=chip velocity=[@" + folder() + "/velocity.tif] diffusivity=40 initial=0"
    + " left=value:y<64 duration=120 frames=4");
expect("mean dye", getResult("mean"), 0.5, 1);

function folder() {
    if (getArgument() != "")
        return getArgument();
    return getDirectory("temp") + "flow-in-a-chip";
}

function expect(name, found, exact, percent) {
    if (!(abs(found / exact - 1) < percent / 100))
        exit(name + " is " + found + ", but should be " + exact);
    print(name + ": " + found + ", as expected (" + exact + ")");
}
