/* The test pool's socket: one connection at a time, on loopback, with blocking calls. */
#pragma once

#include <jansson.h>
#include <openssl/ssl.h>
#include <stdbool.h>

typedef struct {
    int listener;
    unsigned port;
    SSL_CTX *tls; /* NULL for plain TCP */
    BIO *stream;
    size_t piece_bytes; /* if not 0, what is sent goes in pieces of this size, with pauses */
    bool holding;       /* what is sent waits for wire_flush */
    char held[1 << 14];
    size_t held_size;
} pool_wire;

/* Takes a free port at the first address of `host`. It refuses connections until wire_listen. */
void wire_bind(pool_wire *w, const char *host);
void wire_listen(pool_wire *w);
void wire_use_tls(pool_wire *w, const char *certificate_path, const char *key_path);
void wire_close(pool_wire *w);

bool wire_is_called(const pool_wire *w, int within_ms);
/* False if the TLS handshake fails. */
bool wire_accept(pool_wire *w);
void wire_hang_up(pool_wire *w);

/* The miner may have hung up: a test notices that when it next reads. */
void wire_send(pool_wire *w, const char *text);
void wire_flush(pool_wire *w);

/* The next line, which must be JSON, or NULL when the miner has hung up. */
json_t *wire_receive(pool_wire *w);
