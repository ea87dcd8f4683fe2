/* server PATH CPU: the mock as a process of its own, on the given CPU. It ends with its standard input. */
#define _GNU_SOURCE
#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <sys/un.h>
#include <unistd.h>

#include "mock.h"

int main(int count, char **arguments) {
    require(count == 3, "usage: server PATH CPU");
    pin_to_cpu(atoi(arguments[2]));
    struct sockaddr_un address = {.sun_family = AF_UNIX};
    strncpy(address.sun_path, arguments[1], sizeof address.sun_path - 1);
    int listener = socket(AF_UNIX, SOCK_STREAM, 0);
    require(bind(listener, (struct sockaddr *) &address, sizeof address) == 0 && listen(listener, 4) == 0, "it listens");
    puts("listening");
    fflush(stdout);

    struct pollfd watched[] = {{listener, POLLIN, 0}, {STDIN_FILENO, POLLIN, 0}};
    while (poll(watched, 2, -1) > 0 && !watched[1].revents) {
        int client = accept(listener, NULL, NULL);
        if (fork() == 0) {
            for (struct mock *mock = mock_on(client); mock_serve(mock, 1) >= 0;) {
            }
            return 0;
        }
        close(client);
    }
    unlink(address.sun_path);
    return 0;
}
