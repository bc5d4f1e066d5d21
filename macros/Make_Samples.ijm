// Draws the synthetic images of sample-images/. The argument is the folder to save them in.
//
//     ./immersed macro macros/Make_Samples.ijm sample-images

folder = getArgument();
if (folder == "")
    folder = getDirectory("Folder for the sample images");
File.makeDirectory(folder);
File.saveString("source\n-0.001\n-0.002\n-0.004\n", folder + File.separator + "uptake.csv");
setBatchMode(true);
drawDisc();
drawCells();
drawPorous();
drawNuclei();
drawBleach();
drawCavities();
drawCapillary();
drawRoundCell();
drawBubbles();
drawChip();
drawTube();
drawRing();
traceHelix();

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

// A cell with three arms, and a movie of it: D = 1 um^2/s, 80 % mobile, bleached after frame 4.
// The movie comes from explicit steps on the pixels, with fading, an offset and noise.
function drawBleach() {
    size = 56;
    newImage("frap-cell", "8-bit black", size, size, 1);
    paintDisc(28, 28, 13, 255);
    for (arm = 0; arm < 3; arm++)
        for (along = 10; along < 23; along++)
            paintDisc(28 + along * cos(2 * arm + 0.3), 28 + along * sin(2 * arm + 0.3), 7.5 - along / 5, 255);
    inside = newArray(size * size);
    start = newArray(size * size);
    for (n = 0; n < size * size; n++) {
        inside[n] = getPixel(n % size, floor(n / size)) / 255;
        start[n] = 1 - 0.8 * exp(-pow((pow(n % size - 32, 2) + pow(floor(n / size) - 28, 2)) / 42, 2));
    }
    finish("frap-cell.tif", 0.5, 0.5, 255);

    newImage("frap-movie", "8-bit black", size, size, 34);
    mobile = Array.copy(start);
    seed = 7;
    for (frame = 0; frame < 34; frame++) {
        setSlice(frame + 1);
        for (n = 0; n < size * size; n++) {
            level = inside[n];
            if (frame >= 4)
                level *= 0.8 * mobile[n] + 0.2 * start[n];
            seed = (seed * 16807) % 2147483647;
            setPixel(n % size, floor(n / size), round(20 + 200 * level * pow(0.995, frame) + 16 * (seed / 2147483647 - 0.5)));
        }
        for (step = 0; step < 6 && frame >= 4; step++) {
            was = Array.copy(mobile);
            for (n = 0; n < size * size; n++) {
                if (inside[n]) {
                    change = inside[n - 1] * (was[n - 1] - was[n]) + inside[n + 1] * (was[n + 1] - was[n]);
                    change += inside[n - size] * (was[n - size] - was[n]) + inside[n + size] * (was[n + size] - was[n]);
                    mobile[n] += change / 6;
                }
            }
        }
    }
    Stack.setDimensions(1, 1, 34);
    Stack.setFrameInterval(0.25);
    setSlice(1);
    finish("frap-movie.tif", 0.5, 0.5, 255);
}

// Gas, 255, over a wall with eight pores 4 um wide and 16 um deep. Its face is at y = 44 um.
function drawCavities() {
    newImage("cavities", "8-bit black", 128, 64, 1);
    for (y = 0; y < 60; y++)
        for (x = 0; x < 128; x++)
            if (y < 44 || abs(x % 16 - 7.5) < 2)
                setPixel(x, y, 255);
    finish("cavities.tif", 1, 1, 255);
}

// A round bubble of radius 10 um, a three-lobed one, and two that overlap.
function drawBubbles() {
    newImage("bubbles", "8-bit black", 96, 64, 1);
    paintDisc(18, 18, 10, 255);
    paintDisc(30, 47, 9, 255);
    paintDisc(44, 45, 7, 255);
    for (y = 0; y < 64; y++)
        for (x = 48; x < 96; x++)
            if (sqrt(pow(x - 70.5, 2) + pow(y - 24.5, 2)) < 13 + 2.5 * cos(3 * atan2(y - 24.5, x - 70.5)))
                setPixel(x, y, 255);
    finish("bubbles.tif", 1, 1, 255);
}

// A cell of radius 5 um in the middle of a gap of 48 um.
function drawRoundCell() {
    newImage("round-cell", "8-bit black", 96, 96, 1);
    paintDisc(48, 48, 10, 255);
    finish("round-cell.tif", 0.5, 0.5, 255);
}

// A chip's channels, 255: two inlets of 60 um join into one of 120 um, which holds five posts.
function drawChip() {
    newImage("chip", "8-bit black", 256, 128, 1);
    for (y = 0; y < 128; y++) {
        for (x = 0; x < 256; x++) {
            apart = 12 + 15 * (1 + cos(PI * minOf(1, maxOf(0, (x + 0.5 - 24) / 72))));
            if (abs(abs(y + 0.5 - 64) - apart) < 12)
                setPixel(x, y, 255);
        }
    }
    for (post = 0; post < 5; post++)
        paintDisc(124 + 24 * post, 56 + 16 * (post % 2), 7, 0);
    finish("chip.tif", 2.5, 2.5, 255);
}

// One beat of a tube 48 um wide: a squeeze runs along it, and leaves it narrower by the end.
function drawTube() {
    newImage("beating-tube", "8-bit black", 96, 32, 11);
    for (frame = 0; frame < 11; frame++) {
        setSlice(frame + 1);
        for (x = 0; x < 96; x++) {
            half = 12.2 - 0.7 * frame * exp(-pow((x + 0.5 - 36 - 2 * frame) / 16, 2));
            for (y = 0; y < 32; y++)
                if (abs(y + 0.5 - 16.1) < half)
                    setPixel(x, y, 255);
        }
    }
    Stack.setDimensions(1, 1, 11);
    Stack.setFrameInterval(0.05);
    setSlice(1);
    finish("beating-tube.tif", 2, 2, 255);
}

// A slightly warped ring of radius 10 nm, with noise of a fifth of its brightness.
function drawRing() {
    newImage("ring", "8-bit black", 36, 36, 24);
    seed = 11;
    for (z = 0; z < 24; z++) {
        setSlice(z + 1);
        for (n = 0; n < 36 * 36; n++) {
            x = n % 36 - 17.5;
            y = floor(n / 36) - 17.5;
            away = pow(sqrt(x * x + y * y) - 10, 2) + pow(z - 11.5 - cos(2 * atan2(y, x)), 2);
            seed = (seed * 16807) % 2147483647;
            setPixel(n % 36, floor(n / 36), round(150 * exp(-away / 4) + 104 * seed / 2147483647));
        }
    }
    setSlice(12);
    setVoxelSize(1, 1, 1, "nm");
    saveAs("Tiff", folder + File.separator + "ring.tif");
    close();
}

// A right-handed helix along x, in mm, which starts on its axis.
function traceHelix() {
    text = "x,y,z\n";
    for (x = 0; x <= 20; x += 0.5) {
        radius = 2 * (1 - exp(-x * x / 16));
        text += d2s(x, 1) + "," + d2s(radius * cos(x / 2), 4) + "," + d2s(radius * sin(x / 2), 4) + "\n";
    }
    File.saveString(text, folder + File.separator + "helix.csv");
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

// A channel of 20 um that narrows to 4 um between two walls, 1, and a red cell, 2, seen edge on.
// Its outline is that of Evans and Fung, 7.8 um across.
function drawCapillary() {
    newImage("capillary", "8-bit black", 200, 80, 1);
    for (y = 0; y < 80; y++) {
        r = pow((y + 0.5 - 40) / 15.6, 2);
        for (x = 0; x < 200; x++) {
            if (x >= 70 && x < 130 && (y < 32 || y >= 48))
                setPixel(x, y, 1);
            else if (r < 1 && abs(x + 0.5 - 24) < 7.8 * sqrt(1 - r) * (0.207 + 2.003 * r - 1.123 * r * r))
                setPixel(x, y, 2);
        }
    }
    finish("capillary.tif", 0.25, 0.25, 2);
}

function finish(name, pixel, slice, brightest) {
    setVoxelSize(pixel, pixel, slice, "micron");
    setMinAndMax(0, brightest);
    saveAs("Tiff", folder + File.separator + name);
    close();
}
