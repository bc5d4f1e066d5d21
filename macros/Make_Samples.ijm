// Draws the synthetic images of sample-images/. The argument is the folder to save them in.
//
//     ./immersed macro macros/Make_Samples.ijm sample-images

folder = getArgument();
if (folder == "")
    folder = getDirectory("Folder for the sample images");
File.makeDirectory(folder);
setBatchMode(true);
drawDisc();
drawCells();
drawPorous();
drawNuclei();

// A disc of radius 20 um at (32, 32) um, for comparing with exact solutions.
function drawDisc() {
    newImage("disc", "8-bit black", 128, 128, 1);
    paintDisc(64, 64, 40, 255);
    finish("disc.tif", 0.5, 0.5, 255);
}

// Six cells. 1, 2 and 3 touch: a pixel goes to the cell that it lies deepest in. The border cuts 6.
function drawCells() {
    centreX = newArray(52, 98, 70, 176, 150, 226);
    centreY = newArray(56, 62, 100, 50, 138, 140);
    radius = newArray(30, 26, 25, 30, 28, 26);
    lobes = newArray(2, 3, 2, 2, 5, 3);
    depth = newArray(0.10, 0.08, 0.14, 0.25, 0.13, 0.07);
    turn = newArray(0.6, 1.9, 2.6, 0.4, 0.2, 1.0);
    newImage("cells", "8-bit black", 240, 184, 1);
    for (y = 0; y < 184; y++) {
        for (x = 0; x < 240; x++) {
            deepest = 0;
            for (n = 0; n < 6; n++) {
                dx = x + 0.5 - centreX[n];
                dy = y + 0.5 - centreY[n];
                if (abs(dx) < 40 && abs(dy) < 40) {
                    rim = radius[n] * (1 + depth[n] * cos(lobes[n] * (atan2(dy, dx) - turn[n])));
                    inside = rim - sqrt(dx * dx + dy * dy);
                    if (inside > deepest) {
                        deepest = inside;
                        setPixel(x, y, n + 1);
                    }
                }
            }
        }
    }
    finish("cells.tif", 0.25, 0.25, 6);
}

// Pore space, 255, between overlapping round grains. The seeded sequence is Park and Miller's.
function drawPorous() {
    newImage("porous", "8-bit black", 256, 256, 1);
    changeValues(0, 0, 255);
    seed = 2024;
    for (grain = 0; grain < 110; grain++) {
        draw = newArray(3);
        for (n = 0; n < 3; n++) {
            seed = (seed * 16807) % 2147483647;
            draw[n] = seed / 2147483647;
        }
        paintDisc(256 * draw[0], 256 * draw[1], 6 + 7 * draw[2], 0);
    }
    finish("porous.tif", 2, 2, 255);
}

// Three ellipsoids, with centres and semi-axes in um, in voxels of 0.25 x 0.25 x 0.75 um.
function drawNuclei() {
    newImage("nuclei3d", "8-bit black", 96, 80, 20);
    paintEllipsoid(6.5, 6.5, 7.5, 4.5, 4.5, 4.5, 1);
    paintEllipsoid(17.5, 7, 6.5, 4, 5, 3.5, 2);
    paintEllipsoid(12, 15.5, 9, 5.5, 3, 3.5, 3);
    finish("nuclei3d.tif", 0.25, 0.75, 3);
}

function paintDisc(centreX, centreY, radius, value) {
    for (y = maxOf(0, floor(centreY - radius)); y < minOf(getHeight(), centreY + radius); y++)
        for (x = maxOf(0, floor(centreX - radius)); x < minOf(getWidth(), centreX + radius); x++)
            if (pow(x + 0.5 - centreX, 2) + pow(y + 0.5 - centreY, 2) < radius * radius)
                setPixel(x, y, value);
}

function paintEllipsoid(centreX, centreY, centreZ, a, b, c, value) {
    for (z = 0; z < nSlices; z++) {
        setSlice(z + 1);
        left = 1 - pow(((z + 0.5) * 0.75 - centreZ) / c, 2);
        for (y = 0; y < getHeight() && left > 0; y++)
            for (x = 0; x < getWidth(); x++)
                if (pow(((x + 0.5) / 4 - centreX) / a, 2) + pow(((y + 0.5) / 4 - centreY) / b, 2) < left)
                    setPixel(x, y, value);
    }
}

function finish(name, pixel, slice, brightest) {
    setVoxelSize(pixel, pixel, slice, "micron");
    setMinAndMax(0, brightest);
    saveAs("Tiff", folder + File.separator + name);
    close();
}
