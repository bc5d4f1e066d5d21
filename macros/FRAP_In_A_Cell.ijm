// Fits a photobleaching movie inside the cell's outline. Run it from the project's folder.
//
//     ./immersed macro macros/FRAP_In_A_Cell.ijm

open("sample-images/frap-movie.tif");
open("sample-images/frap-cell.tif");

// The active image is the compartment. The bleach, the background and the fading are found.
run("Fit FRAP in Cell Shape...", "movie=frap-movie.tif");
print("95 % interval: " + getResult("diffusivity_low") + " to " + getResult("diffusivity_high") + " um^2/s");

// The values that the sample was made with.
expect("diffusivity", getResult("diffusivity"), 1, 5);
expect("mobile fraction", getResult("mobile_fraction"), 0.8, 3);

function expect(name, found, exact, percent) {
    if (!(abs(found / exact - 1) < percent / 100))
        exit(name + " is " + found + ", but should be " + exact);
    print(name + ": " + found + ", as expected (" + exact + ")");
}
