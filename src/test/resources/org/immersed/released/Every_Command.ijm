// A macro that every later release must run as it is. Add to it, and change nothing.
// Its argument is an empty folder.

folder = getArgument() + "/";
radius = 12;

disc();
run("Extract Interfaces...", "pixel=0.5 unit=um");
expect("perimeter", PI * radius, 1);
disc();
run("Solve Steady Field...", "region=inside source=[2 * 1] conductivity=4 wall=value:0");
expect("max", radius * radius / 8, 2);
disc();
run("Simulate Diffusion...", "initial=2 absorption=0.5 duration=2 frames=2");
expect("total", 2 * PI * radius * radius / exp(1), 2);
disc();
run("Simulate Diffusion...", "initial=3+cos(x/4) diffusivity=1.5 duration=14 frames=7 output=[" + folder + "the movie]");
disc();
run("Fit FRAP in Cell Shape...", "movie=[" + folder + "the movie/concentration.tif]");
expect("diffusivity", 1.5, 5);
disc();
run("Potential Integrals...", "density=1 edges=flux:0");
if (!isOpen("potential") || !isOpen("gradient"))
    exit("potential opened no stacks");
disc();
run("Simulate Membranes...", "tension=1 viscosity=1 duration=1 frames=1");
expect("perimeter", 2 * PI * radius, 1);
disc();
run("Simulate Bubbles...", "tension=1 duration=0.01 frames=1");
expect("radius", radius, 1);
disc();
run("Simulate Gas Flow...", "density=2 pressure=1 duration=1 frames=1");
expect("mass", 2 * PI * radius * radius, 2);
disc();
run("Simulate Waves...", "permittivity=1 wavelength=20 frames=1");
expect("transmittance", 1, 1);

slit();
run("Tortuosity and Conductivity...", "axis=x");
expect("effective", 0.5, 0.1);
slit();
run("Measure Permeability...", "axis=x");
expect("permeability", 0.5 * 16 * 16 / 12, 2);
slit();
run("Simulate Flow...", "viscosity=2 density=0 left=pressure:32 right=pressure:0");
expect("inflow", 16 * 16 * 16 / 24, 2);

newImage("box", "8-bit black", 32, 32, 1);
makeLine(8, 16, 24, 16);
run("Simulate Rods...", "rois=selection width=2 duration=0.001 frames=1");
expect("length", 16, 1);

run("Time Step Advisor...", "model=target stiffness=6 density=2 pixel=1");
expect("critical_dt", sqrt(32 / 3 * 2 / 6), 1);

slit();
File.makeDirectory(folder + "masks");
saveAs("tiff", folder + "masks/slit.tif");
run("Run Immersed Batch...", "command=transport inputs=[" + folder + "masks] axis=x output=[" + folder + "batch]");
expect("effective", 0.5, 0.1);
print("as expected");

function disc() {
    newImage("disc", "8-bit black", 40, 40, 1);
    for (y = 0; y < 40; y++)
        for (x = 0; x < 40; x++)
            setPixel(x, y, 255 * (pow(x - 19.7, 2) + pow(y - 19.2, 2) < radius * radius));
}

function slit() {
    newImage("slit", "8-bit black", 32, 32, 1);
    setColor(255);
    fillRect(0, 8, 32, 16);
}

function expect(column, exact, percent) {
    if (!(abs(getResult(column) / exact - 1) < percent / 100))
        exit(column + " is " + getResult(column) + ", but should be " + exact);
}
