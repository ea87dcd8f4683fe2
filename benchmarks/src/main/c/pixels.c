/* pixels WORK: as peer, for one pass over a 4K buffer with pixman or memcpy. */
#include <pixman.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>

#include "mock.h"

enum { WIDTH = 3840, HEIGHT = 2160, PIXELS = WIDTH * HEIGHT };

static uint32_t *source, *target;
static pixman_image_t *colours, *alphas, *result;

static int64_t finish(int64_t start, uint32_t expected) {
    int64_t took = now_nanos() - start;
    require(target[PIXELS - 1] == expected, "the last pixel is right");
    target[PIXELS - 1] = 0;
    return took;
}

static int64_t fill(void) {
    int64_t start = now_nanos();
    pixman_fill(target, WIDTH, 32, 0, 0, WIDTH, HEIGHT, 0xff336699);
    return finish(start, 0xff336699);
}

static int64_t copy(void) {
    int64_t start = now_nanos();
    memcpy(target, source, 4L * PIXELS);
    return finish(start, 0x80ff00ff);
}

/*
 * pixman premultiplies by compositing an image's colours through its own alpha. It has a vectorised path for that
 * only with OVER, so both are tried at the start, and the faster is the peer.
 */
static pixman_op_t operator;

static int64_t premultiply(void) {
    int64_t start = now_nanos();
    pixman_image_composite32(operator, colours, alphas, result, 0, 0, 0, 0, 0, 0, WIDTH, HEIGHT);
    return finish(start, 0x80800080);
}

static void choose_operator(void) {
    int64_t best[] = {INT64_MAX, INT64_MAX};
    for (int i = 0; i < 8; i++) {
        operator = i % 2 ? PIXMAN_OP_OVER : PIXMAN_OP_SRC;
        int64_t took = premultiply();
        best[i % 2] = took < best[i % 2] ? took : best[i % 2];
    }
    operator = best[1] < best[0] ? PIXMAN_OP_OVER : PIXMAN_OP_SRC;
}

static uint32_t *shared_memory(void) {
    return mmap(NULL, 4L * PIXELS, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
}

int main(int count, char **arguments) {
    require(count == 2, "usage: pixels fill|copy|premultiply");
    source = shared_memory();
    target = shared_memory();
    pixman_fill(source, WIDTH, 32, 0, 0, WIDTH, HEIGHT, 0x80ff00ff);
    colours = pixman_image_create_bits(PIXMAN_x8r8g8b8, WIDTH, HEIGHT, source, 4 * WIDTH);
    alphas = pixman_image_create_bits(PIXMAN_a8r8g8b8, WIDTH, HEIGHT, source, 4 * WIDTH);
    result = pixman_image_create_bits(PIXMAN_a8r8g8b8, WIDTH, HEIGHT, target, 4 * WIDTH);
    if (strcmp(arguments[1], "premultiply") == 0) {
        choose_operator();
        answer_rounds(premultiply);
    } else {
        answer_rounds(strcmp(arguments[1], "fill") == 0 ? fill : copy);
    }
    return 0;
}
