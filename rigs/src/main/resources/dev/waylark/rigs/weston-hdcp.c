/* A Weston module that turns content protection on, and says that every monitor has reached HDCP type 0. */
#include <stddef.h>

/* Declared here so that the tests need no development package, whose name changes with each Weston. */
struct weston_compositor;
struct weston_head;
int weston_compositor_enable_content_protection(struct weston_compositor *compositor);
struct weston_head *weston_compositor_iterate_heads(struct weston_compositor *compositor, struct weston_head *previous);
void weston_head_set_content_protection_status(struct weston_head *head, int status);

enum { HDCP_TYPE_0 = 1 };

int wet_module_init(struct weston_compositor *compositor, int *argc, char *argv[])
{
    (void) argc;
    (void) argv;
    if (weston_compositor_enable_content_protection(compositor) < 0) {
        return -1;
    }
    struct weston_head *head = NULL;
    while ((head = weston_compositor_iterate_heads(compositor, head)) != NULL) {
        weston_head_set_content_protection_status(head, HDCP_TYPE_0);
    }
    return 0;
}
