#include "sim/stratum/url.h"

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "models/golden/words.h"

static const struct {
    const char *prefix;
    bool tls;
} schemes[] = {
    {"stratum+tcp://", false},
    {"stratum+ssl://", true},
    {"stratum+tls://", true},
    {"stratum+tcps://", true},
};

static bool refuse(const char *cause, failure *why)
{
    return FAIL(why, EXIT_BAD_INPUT, "%s; write stratum+tcp://HOST:PORT or stratum+ssl://HOST:PORT",
                cause);
}

static const char *past_scheme(const char *text, bool *tls)
{
    for (size_t i = 0; i < COUNT(schemes); i++) {
        const size_t length = strlen(schemes[i].prefix);
        *tls = schemes[i].tls;
        if (strncasecmp(text, schemes[i].prefix, length) == 0)
            return text + length;
    }
    return NULL;
}

static const char *past_host(const char *text, char host[HOST_SIZE])
{
    const bool bracketed = *text == '[';
    const char *first = text + bracketed, *end = first;
    while (*end != '\0' &&
           (isalnum((unsigned char)*end) || strchr(bracketed ? ":.%" : ".-_", *end)))
        end++;
    if (end == first || end - first >= HOST_SIZE || (bracketed && *end != ']'))
        return NULL;
    snprintf(host, HOST_SIZE, "%.*s", (int)(end - first), first);
    return end + bracketed;
}

bool pool_url_read(const char *text, pool_url *url, failure *why)
{
    if (strchr(text, '@') != NULL)
        return FAIL(why, EXIT_BAD_INPUT, "it holds a login; give that as --user and --pass");
    const char *host = past_scheme(text, &url->tls);
    if (host == NULL)
        return refuse("the scheme is missing or unknown", why);
    const char *colon = past_host(host, url->host);
    if (colon == NULL || (*colon != ':' && *colon != '/' && *colon != '\0'))
        return refuse("the host is no name or address", why);
    if (*colon != ':' || !isdigit((unsigned char)colon[1]))
        return refuse("the port is missing", why);

    char *end;
    const unsigned long port = strtoul(colon + 1, &end, 10);
    if (port == 0 || port > UINT16_MAX)
        return refuse("the port is not from 1 to 65535", why);
    if (*end != '\0' && strcmp(end, "/") != 0)
        return refuse("something follows the port", why);
    snprintf(url->port, sizeof url->port, "%lu", port);
    snprintf(url->name, sizeof url->name, "%.*s:%lu", (int)(colon - host), host, port);
    return true;
}
