/* A PNG without a library: each row is one uncompressed deflate block. */

#include "picture.h"

#include <math.h>
#include <stdint.h>
#include <stdio.h>

typedef struct {
    FILE *file;
    uint32_t crc, low, high;
} stream;

/* The low `bytes` bytes of `value`, most significant first. */
static void put(stream *out, uint64_t value, int bytes) {
    while (bytes-- > 0) {
        const unsigned char byte = (unsigned char)(value >> 8 * bytes);
        fputc(byte, out->file);
        out->crc ^= byte;
        for (int bit = 0; bit < 8; bit++) out->crc = out->crc >> 1 ^ (out->crc & 1) * 0xedb88320u;
    }
}

static void put_pixel_byte(stream *out, int byte) {
    put(out, (uint64_t)byte, 1);
    out->low = (out->low + (uint32_t)byte) % 65521;
    out->high = (out->high + out->low) % 65521;
}

static void begin_chunk(stream *out, const char *name, int length) {
    put(out, (uint64_t)length, 4);
    out->crc = 0xffffffffu;
    for (int i = 0; i < 4; i++) put(out, (uint64_t)name[i], 1);
}

static void end_chunk(stream *out) { put(out, ~out->crc, 4); }

int write_picture(const char *path, const double *field, int width, int height, double step) {
    static const int colours[2][3] = {{245, 170, 90}, {90, 150, 230}};
    const int row = 1 + 3 * width;
    stream out = {fopen(path, "wb"), 0, 1, 0};
    if (!out.file) {
        perror(path);
        return 1;
    }
    put(&out, 0x89504e470d0a1a0au, 8);
    begin_chunk(&out, "IHDR", 13);
    put(&out, (uint64_t)width << 32 | (uint64_t)height, 8);
    put(&out, 0x0802000000u, 5);
    end_chunk(&out);

    begin_chunk(&out, "IDAT", 6 + height * (5 + row));
    put(&out, 0x7801, 2);
    for (int y = height - 1; y >= 0; y--) {
        const uint16_t little_endian = (uint16_t)(row << 8 | row >> 8);
        put(&out, y == 0, 1);
        put(&out, little_endian, 2);
        put(&out, (uint16_t)~little_endian, 2);
        put_pixel_byte(&out, 0);
        for (int x = 0; x < width; x++) {
            const double value = field[x + width * y];
            const double shade = 0.6 + 0.4 * fmod(fabs(value), step) / step;
            for (int c = 0; c < 3; c++) put_pixel_byte(&out, (int)(shade * colours[value < 0][c]));
        }
    }
    put(&out, out.high << 16 | out.low, 4);
    end_chunk(&out);
    begin_chunk(&out, "IEND", 0);
    end_chunk(&out);
    if (ferror(out.file) | fclose(out.file)) {
        perror(path);
        return 1;
    }
    printf("wrote %s\n", path);
    return 0;
}
