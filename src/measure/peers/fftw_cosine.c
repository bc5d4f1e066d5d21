/* Times FFTW's cosine transform forward and back on one thread.
 * Usage: fftw_cosine NX NY [NZ]. Each line read from standard input runs one pair of transforms
 * and prints its processor time in milliseconds. */
#include <fftw3.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

static double milliseconds(void) {
  struct timespec now;
  clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
  return 1e3 * now.tv_sec + 1e-6 * now.tv_nsec;
}

int main(int argc, char **argv) {
  int rank = argc - 1;
  if (rank < 2 || rank > 3) {
    fprintf(stderr, "Usage: fftw_cosine NX NY [NZ]\n");
    return 2;
  }
  int size[3];
  size_t cells = 1;
  double gain = 1;
  for (int axis = 0; axis < rank; axis++) {
    size[axis] = atoi(argv[rank - axis]); /* FFTW's last axis runs fastest. */
    cells *= size[axis];
    gain *= 2 * size[axis];
  }
  const fftw_r2r_kind second[] = {FFTW_REDFT10, FFTW_REDFT10, FFTW_REDFT10};
  const fftw_r2r_kind third[] = {FFTW_REDFT01, FFTW_REDFT01, FFTW_REDFT01};
  double *data = fftw_alloc_real(cells);
  fftw_plan forward = fftw_plan_r2r(rank, size, data, data, second, FFTW_MEASURE);
  fftw_plan back = fftw_plan_r2r(rank, size, data, data, third, FFTW_MEASURE);
  char line[16];
  while (fgets(line, sizeof line, stdin)) {
    for (size_t cell = 0; cell < cells; cell++) {
      data[cell] = 1.0 + cell % 97;
    }
    double start = milliseconds();
    fftw_execute(forward);
    fftw_execute(back);
    double elapsed = milliseconds() - start;
    if (fabs(data[0] / gain - 1) > 1e-9) {
      fprintf(stderr, "The transforms did not return the data\n");
      return 1;
    }
    printf("%f\n", elapsed);
    fflush(stdout);
  }
  return 0;
}
