/* The peer of TinyCompositor, on libwayland-server. It takes a socket's path, and serves until its input ends. */
#include <stdio.h>
#include <stdlib.h>
#include <wayland-server.h>

struct surface {
    struct wl_resource *frame;
    uint32_t damage;
};

static void damage(struct wl_client *client, struct wl_resource *resource, int32_t x, int32_t y, int32_t width,
                   int32_t height)
{
    struct surface *surface = wl_resource_get_user_data(resource);
    surface->damage += width * height;
}

static void frame(struct wl_client *client, struct wl_resource *resource, uint32_t id)
{
    struct surface *surface = wl_resource_get_user_data(resource);
    surface->frame = wl_resource_create(client, &wl_callback_interface, 1, id);
}

static void commit(struct wl_client *client, struct wl_resource *resource)
{
    struct surface *surface = wl_resource_get_user_data(resource);
    wl_callback_send_done(surface->frame, surface->damage);
    wl_resource_destroy(surface->frame);
    surface->damage = 0;
}

static void free_surface(struct wl_resource *resource)
{
    free(wl_resource_get_user_data(resource));
}

static void bind_surface(struct wl_client *client, void *data, uint32_t version, uint32_t id)
{
    static const struct wl_surface_interface requests = {.damage = damage, .frame = frame, .commit = commit};
    struct wl_resource *resource = wl_resource_create(client, &wl_surface_interface, version, id);
    wl_resource_set_implementation(resource, &requests, calloc(1, sizeof(struct surface)), free_surface);
}

static void set_cursor(struct wl_client *client, struct wl_resource *pointer, uint32_t count,
                       struct wl_resource *surface, int32_t x, int32_t y)
{
    for (uint32_t i = 1; i <= count; i++) {
        wl_pointer_send_motion(pointer, i, wl_fixed_from_double(i * 0.5), wl_fixed_from_double(i * 0.25));
    }
}

static void bind_pointer(struct wl_client *client, void *data, uint32_t version, uint32_t id)
{
    static const struct wl_pointer_interface requests = {.set_cursor = set_cursor};
    wl_resource_set_implementation(wl_resource_create(client, &wl_pointer_interface, version, id), &requests, NULL, NULL);
}

static int stop(int fd, uint32_t mask, void *display)
{
    wl_display_terminate(display);
    return 0;
}

int main(int argc, char **argv)
{
    struct wl_display *display = wl_display_create();
    if (argc != 2 || wl_display_add_socket(display, argv[1]) != 0) {
        return 1;
    }
    wl_global_create(display, &wl_surface_interface, 1, NULL, bind_surface);
    wl_global_create(display, &wl_pointer_interface, 1, NULL, bind_pointer);
    wl_event_loop_add_fd(wl_display_get_event_loop(display), 0, WL_EVENT_READABLE, stop, display);
    puts("ready");
    fflush(stdout);
    wl_display_run(display);
    wl_display_destroy(display);
    return 0;
}
