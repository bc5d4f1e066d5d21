// Infrared light passes a real cell in saline, which acts as a weak lens. Run it from the project's folder.
//
//     ./immersed macro macros/Light_Through_A_Cell.ijm

open("sample-images/cell-mask.tif");
wavelength = 1.064; // um, in vacuum
cell = 1.37;        // refractive indices
saline = 1.335;

// So faint an object mainly delays each ray, and van de Hulst's sum over the rays gives what it scatters.
getPixelSize(unit, size, size);
rays = 0;
for (y = 0; y < getHeight(); y++) {
    path = 0;
    for (x = 0; x < getWidth(); x++)
        path += size * (getPixel(x, y) > 0);
    rays += size * 2 * (1 - cos(2 * PI * (cell - saline) * path / wavelength));
}

// refine puts 10 grid cells or more into a wavelength.
run("Simulate Waves...", "index=" + cell + " index_outside=" + saline + " wavelength=" + wavelength + " refine=1.5 duration=2e-13 frames=2");

found = getResult("scattering_width");
if (!(abs(found / rays - 1) < 0.05))
    exit("The scattering width is " + found + " um, but should be " + rays);
print("scattering width in um: " + found + ", as expected (" + rays + ")");
