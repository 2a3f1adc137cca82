#include "tests/support/pool_wire.h"

#include <check.h>
#include <netdb.h>
#include <netinet/tcp.h>
#include <poll.h>
#include <signal.h>
#include <stdlib.h>
#include <unistd.h>

enum { PATIENCE_S = 300, PAUSE_US = 500, LONGEST_LINE = 4096 };

void wire_bind(pool_wire *w, const char *host)
{
    signal(SIGPIPE, SIG_IGN);
    struct addrinfo *a;
    ck_assert_int_eq(getaddrinfo(host, "0", &(struct addrinfo){.ai_socktype = SOCK_STREAM}, &a), 0);
    *w = (pool_wire){.listener = socket(a->ai_family, SOCK_STREAM | SOCK_CLOEXEC, 0)};
    ck_assert_int_eq(bind(w->listener, a->ai_addr, a->ai_addrlen), 0);
    ck_assert_int_eq(getsockname(w->listener, a->ai_addr, &a->ai_addrlen), 0);

    char address[NI_MAXHOST], port[NI_MAXSERV];
    ck_assert_int_eq(getnameinfo(a->ai_addr, a->ai_addrlen, address, sizeof address, port,
                                 sizeof port, NI_NUMERICHOST | NI_NUMERICSERV),
                     0);
    ck_assert_msg(!strncmp(address, "127.", 4) || !strcmp(address, "::1"), "%s is not loopback",
                  address);
    w->port = (unsigned)strtoul(port, NULL, 10);
    freeaddrinfo(a);
}

void wire_listen(pool_wire *w)
{
    ck_assert_int_eq(listen(w->listener, 4), 0);
}

void wire_use_tls(pool_wire *w, const char *certificate_path, const char *key_path)
{
    w->tls = SSL_CTX_new(TLS_server_method());
    ck_assert(SSL_CTX_use_certificate_chain_file(w->tls, certificate_path));
    ck_assert(SSL_CTX_use_PrivateKey_file(w->tls, key_path, SSL_FILETYPE_PEM));
}

void wire_close(pool_wire *w)
{
    wire_hang_up(w);
    SSL_CTX_free(w->tls);
    close(w->listener);
}

bool wire_is_called(const pool_wire *w, int within_ms)
{
    struct pollfd watched = {w->listener, POLLIN, 0};
    return poll(&watched, 1, within_ms) == 1 && watched.revents == POLLIN;
}

bool wire_accept(pool_wire *w)
{
    wire_hang_up(w);
    const int fd = accept4(w->listener, NULL, NULL, SOCK_CLOEXEC);
    ck_assert_int_ge(fd, 0);
    setsockopt(fd, IPPROTO_TCP, TCP_NODELAY, &(int){1}, sizeof(int));
    setsockopt(fd, SOL_SOCKET, SO_RCVTIMEO, &(struct timeval){.tv_sec = PATIENCE_S},
               sizeof(struct timeval));
    w->stream = BIO_new_socket(fd, BIO_CLOSE);
    if (w->tls == NULL)
        return true;
    w->stream = BIO_push(BIO_new_ssl(w->tls, false), w->stream);
    return BIO_do_handshake(w->stream) == 1;
}

void wire_hang_up(pool_wire *w)
{
    BIO_free_all(w->stream);
    w->stream = NULL;
}

void wire_send(pool_wire *w, const char *text)
{
    size_t left = strlen(text), sent;
    if (w->holding) {
        ck_assert_uint_lt(w->held_size + left, sizeof w->held);
        memcpy(w->held + w->held_size, text, left + 1);
        w->held_size += left;
        return;
    }
    for (; left != 0; text += sent, left -= sent) {
        const bool cut = w->piece_bytes != 0 && w->piece_bytes < left;
        if (!BIO_write_ex(w->stream, text, cut ? w->piece_bytes : left, &sent))
            return;
        if (cut)
            usleep(PAUSE_US);
    }
}

void wire_flush(pool_wire *w)
{
    w->holding = false;
    wire_send(w, w->held);
    w->held[w->held_size = 0] = '\0';
}

json_t *wire_receive(pool_wire *w)
{
    char line[LONGEST_LINE];
    size_t size = 0;
    do {
        if (size == sizeof line || BIO_read(w->stream, &line[size], 1) != 1) {
            ck_assert_msg(!BIO_should_retry(w->stream), "the miner has fallen silent");
            ck_assert_msg(size == 0, "the miner has sent part of a line");
            return NULL;
        }
    } while (line[size++] != '\n');
    json_t *message = json_loadb(line, size, JSON_REJECT_DUPLICATES, NULL);
    ck_assert_msg(json_is_object(message), "the miner has sent: %.*s", (int)size, line);
    return message;
}
