#ifndef PICTURE_H
#define PICTURE_H

#ifdef __cplusplus
extern "C" {
#endif

/* Writes a PNG of a dense field, x fastest and y upwards: blue below zero, orange above, with a
 * stripe for each `step`. Returns 0, or prints why it could not. */
int write_picture(const char *path, const double *field, int width, int height, double step);

#ifdef __cplusplus
}
#endif

#endif
