/*
 * peer [--threaded] WORK [SOCKET]: an ordinary C client. For each number on standard input it does that many batches
 * of the work, and prints the nanoseconds that they took. Each work mirrors one of the Java contestants.
 */
#define _GNU_SOURCE
#include <poll.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>
#include <wayland-client.h>

#include "mock.h"

enum { EVENTS = 200, REQUESTS = 160, POOLS = 20, POLLS = 200, ROUNDTRIPS = 20, FRAMES = 20, INPUT_EVENTS = 2000 };

static struct mock *mock;
static struct wl_display *display;
static struct wl_registry *registry;
static struct wl_seat *seat;
static struct wl_pointer *pointer;
static struct wl_surface *surface;
static struct wl_shm *shm;
static struct wl_buffer *buffer;
static int memory;
static long heard, sum;
static int latencies[INPUT_EVENTS];

static uint32_t id(void *proxy) {
    return wl_proxy_get_id(proxy);
}

static void hear(long value) {
    heard++;
    sum += value;
}

static void on_motion(void *data, struct wl_pointer *from, uint32_t time, wl_fixed_t x, wl_fixed_t y) {
    hear(time + (long) (wl_fixed_to_double(x) - wl_fixed_to_double(y)));
}

static int dispatch_motion(const void *self, void *proxy, uint32_t opcode, const struct wl_message *message,
                           union wl_argument *arguments) {
    if (opcode == 2) {
        on_motion(NULL, proxy, arguments[0].u, arguments[1].f, arguments[2].f);
    }
    return 0;
}

static void on_stamped_motion(void *data, struct wl_pointer *from, uint32_t time, wl_fixed_t x, wl_fixed_t y) {
    latencies[heard++] = (uint32_t) now_nanos() - time;
}

static void on_key(void *data, struct wl_keyboard *from, uint32_t serial, uint32_t time, uint32_t key, uint32_t state) {
    hear(state);
}

static void on_touch(void *data, struct wl_touch *from, uint32_t time, int32_t point, wl_fixed_t x, wl_fixed_t y) {
    hear(time);
}

static void on_scale(void *data, struct wl_output *from, int32_t factor) {
    hear(factor);
}

static void on_capabilities(void *data, struct wl_seat *from, uint32_t capabilities) {
    hear(capabilities);
}

static void on_format(void *data, struct wl_shm *from, uint32_t format) {
    hear(format);
}

static void on_release(void *data, struct wl_buffer *from) {
    hear(1);
}

static void on_action(void *data, struct wl_data_source *from, uint32_t action) {
    hear(action);
}

static void on_done(void *data, struct wl_callback *callback, uint32_t time) {
    wl_callback_destroy(callback);
    hear(1);
}

static const struct wl_pointer_listener pointer_listener = {.motion = on_motion};
static const struct wl_pointer_listener stamped_listener = {.motion = on_stamped_motion};
static const struct wl_keyboard_listener keyboard_listener = {.key = on_key};
static const struct wl_touch_listener touch_listener = {.motion = on_touch};
static const struct wl_output_listener output_listener = {.scale = on_scale};
static const struct wl_seat_listener seat_listener = {.capabilities = on_capabilities};
static const struct wl_shm_listener shm_listener = {.format = on_format};
static const struct wl_buffer_listener buffer_listener = {.release = on_release};
static const struct wl_data_source_listener source_listener = {.action = on_action};
static const struct wl_callback_listener callback_listener = {.done = on_done};

static void add_motions(void) {
    for (int i = 0; i < EVENTS; i++) {
        mock_add_event(mock, id(pointer), 2, 3, 1);
    }
}

static void set_up_motion(void) {
    wl_pointer_add_listener(pointer, &pointer_listener, NULL);
    add_motions();
}

static void set_up_floor(void) {
    wl_proxy_add_dispatcher((struct wl_proxy *) pointer, dispatch_motion, &heard, NULL);
    add_motions();
}

static void set_up_mix(void) {
    struct wl_keyboard *keyboard = wl_seat_get_keyboard(seat);
    struct wl_touch *touch = wl_seat_get_touch(seat);
    struct wl_output *output = wl_registry_bind(registry, GLOBAL_OUTPUT, &wl_output_interface, 3);
    struct wl_data_source *source = wl_data_device_manager_create_data_source(
        wl_registry_bind(registry, GLOBAL_DATA_DEVICE_MANAGER, &wl_data_device_manager_interface, 3));
    wl_pointer_add_listener(pointer, &pointer_listener, NULL);
    wl_keyboard_add_listener(keyboard, &keyboard_listener, NULL);
    wl_touch_add_listener(touch, &touch_listener, NULL);
    wl_output_add_listener(output, &output_listener, NULL);
    wl_seat_add_listener(seat, &seat_listener, NULL);
    wl_shm_add_listener(shm, &shm_listener, NULL);
    wl_buffer_add_listener(buffer, &buffer_listener, NULL);
    wl_data_source_add_listener(source, &source_listener, NULL);
    for (int i = 0; i < EVENTS / 8; i++) {
        mock_add_event(mock, id(pointer), 2, 3, 1);
        mock_add_event(mock, id(keyboard), 3, 4, 1);
        mock_add_event(mock, id(touch), 2, 4, 1);
        mock_add_event(mock, id(output), 3, 1, 1);
        mock_add_event(mock, id(seat), 0, 1, 1);
        mock_add_event(mock, id(shm), 0, 1, 1);
        mock_add_event(mock, id(buffer), 0, 0, 1);
        mock_add_event(mock, id(source), 5, 1, 1);
    }
}

static void set_up_frame(void) {
    mock_watch_surface(mock, id(surface));
}

static void set_up_latency(void) {
    wl_pointer_add_listener(pointer, &stamped_listener, NULL);
}

static void dispatch_until(long count) {
    while (heard < count) {
        require(wl_display_dispatch(display) >= 0, "the connection lives");
    }
}

static int64_t events(void) {
    heard = sum = 0;
    mock_send_batch(mock);
    int64_t start = now_nanos();
    dispatch_until(EVENTS);
    int64_t took = now_nanos() - start;
    require(heard == EVENTS && sum == EVENTS, "every event arrived");
    return took;
}

static int64_t requests(void) {
    int64_t start = now_nanos();
    for (int i = 0; i < REQUESTS; i++) {
        wl_surface_damage_buffer(surface, i, 2, 3, 4);
    }
    wl_display_flush(display);
    int64_t took = now_nanos() - start;
    require(mock_serve(mock, 0) == REQUESTS, "every request arrived");
    return took;
}

static int64_t frames(void) {
    int64_t took = 0;
    heard = 0;
    for (int i = 0; i < FRAMES; i++) {
        int64_t start = now_nanos();
        wl_surface_attach(surface, buffer, 0, 0);
        wl_surface_damage_buffer(surface, 0, 0, 16, 16);
        wl_callback_add_listener(wl_surface_frame(surface), &callback_listener, NULL);
        wl_surface_commit(surface);
        wl_display_flush(display);
        took += now_nanos() - start;
        require(mock_serve(mock, 0) == 4, "every request arrived");
        start = now_nanos();
        dispatch_until(i + 1);
        took += now_nanos() - start;
    }
    return took;
}

static int64_t fds(void) {
    struct wl_shm_pool *pools[POOLS];
    int before = mock_fds(mock);
    int64_t start = now_nanos();
    for (int i = 0; i < POOLS; i++) {
        pools[i] = wl_shm_create_pool(shm, memory, 4096);
    }
    wl_display_flush(display);
    int64_t took = now_nanos() - start;
    for (int i = 0; i < POOLS; i++) {
        mock_delete_id(mock, id(pools[i]));
        wl_shm_pool_destroy(pools[i]);
    }
    wl_display_flush(display);
    require(mock_serve(mock, 0) == 2 * POOLS && mock_fds(mock) == before + POOLS, "every descriptor arrived");
    wl_display_dispatch(display);
    return took;
}

static int64_t roundtrips(void) {
    int64_t start = now_nanos();
    for (int i = 0; i < ROUNDTRIPS; i++) {
        require(wl_display_roundtrip(display) >= 0, "the connection lives");
    }
    return now_nanos() - start;
}

static int64_t idle_polls(void) {
    struct pollfd socket = {wl_display_get_fd(display), POLLIN, 0};
    int64_t start = now_nanos();
    for (int i = 0; i < POLLS; i++) {
        require(wl_display_prepare_read(display) == 0, "the queue is empty");
        wl_display_flush(display);
        require(poll(&socket, 1, 0) == 0, "the socket is empty");
        wl_display_cancel_read(display);
    }
    return now_nanos() - start;
}

static int ascending(const void *a, const void *b) {
    return *(const int *) a - *(const int *) b;
}

/* Returns the 99th percentile, where the other works return a sum. */
static int64_t latency(void) {
    heard = 0;
    wl_pointer_set_cursor(pointer, INPUT_EVENTS, NULL, 0, 0);
    dispatch_until(INPUT_EVENTS);
    qsort(latencies, INPUT_EVENTS, sizeof *latencies, ascending);
    return latencies[INPUT_EVENTS * 99 / 100];
}

static const struct work {
    const char *name;
    void (*set_up)(void);
    int64_t (*batch)(void);
} works[] = {
    {"motion", set_up_motion, events}, {"floor", set_up_floor, events},      {"mix", set_up_mix, events},
    {"request", NULL, requests},       {"frame", set_up_frame, frames},      {"fd", NULL, fds},
    {"roundtrip", NULL, roundtrips},   {"latency", set_up_latency, latency}, {"idle", NULL, idle_polls},
};

static void settle(void) {
    wl_display_flush(display);
    if (mock) {
        mock_serve(mock, 0);
    }
}

static void connect_to(const char *socket) {
    mock = socket ? NULL : mock_new();
    display = socket ? wl_display_connect(socket) : wl_display_connect_to_fd(mock_client_fd(mock));
    require(display != NULL, "it connects");
    registry = wl_display_get_registry(display);
    settle();
    wl_display_dispatch(display);
    seat = wl_registry_bind(registry, GLOBAL_SEAT, &wl_seat_interface, 5);
    pointer = wl_seat_get_pointer(seat);
    surface = wl_compositor_create_surface(wl_registry_bind(registry, GLOBAL_COMPOSITOR, &wl_compositor_interface, 4));
    shm = wl_registry_bind(registry, GLOBAL_SHM, &wl_shm_interface, 1);
    memory = memfd_create("peer", MFD_CLOEXEC);
    buffer = wl_shm_pool_create_buffer(wl_shm_create_pool(shm, memory, 4096), 0, 16, 16, 64, WL_SHM_FORMAT_XRGB8888);
}

/* With a second thread, as in any JVM, glibc's mutexes and the kernel's descriptor look-ups use atomic operations. */
static void *sleep_for_ever(void *unused) {
    pause();
    return NULL;
}

int main(int count, char **arguments) {
    if (count > 1 && strcmp(arguments[1], "--threaded") == 0) {
        pthread_t thread;
        require(pthread_create(&thread, NULL, sleep_for_ever, NULL) == 0, "there is a second thread");
        count--;
        arguments++;
    }
    const struct work *work = NULL;
    for (size_t i = 0; count > 1 && i < sizeof works / sizeof *works; i++) {
        work = strcmp(works[i].name, arguments[1]) == 0 ? &works[i] : work;
    }
    require(work != NULL, "usage: peer [--threaded] WORK [SOCKET]");
    connect_to(count > 2 ? arguments[2] : NULL);
    if (work->set_up) {
        work->set_up();
    }
    settle();
    answer_rounds(work->batch);
    return 0;
}
