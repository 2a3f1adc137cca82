/* Where a pool is: stratum+tcp://HOST:PORT, or stratum+ssl://HOST:PORT. */
#pragma once

#include "sim/text/failure.h"

enum { HOST_SIZE = 256 };

typedef struct {
    bool tls;
    char host[HOST_SIZE]; /* an IPv6 address has no brackets here */
    char port[8];
    char name[HOST_SIZE + 16]; /* HOST:PORT, for messages */
} pool_url;

/* A failure never quotes `text`, which may hold a password. */
bool pool_url_read(const char *text, pool_url *url, failure *why);
