/* A program that declares LSMLIB's entry point itself, and is only relinked. */
int computeDistanceFunction2d(REAL *, REAL *, REAL *, int, int *, REAL *);

int main(void) {
    REAL phi[] = {-9, 3, -9, 3}, distance[4], dx[] = {4, 4};
    return computeDistanceFunction2d(distance, phi, 0, 1, (int[]){2, 2}, dx) || distance[0] != -3;
}
