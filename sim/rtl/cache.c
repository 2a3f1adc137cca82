#include "sim/rtl/cache.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <openssl/evp.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include "sim/text/hex.h"

bool cache_folder(file_path *folder, failure *why)
{
    const char *own = getenv("LYRA2SIM_CACHE"), *xdg = getenv("XDG_CACHE_HOME");
    const char *home = getenv("HOME");
    file_path wanted;
    if (own != NULL && own[0] != '\0')
        wanted = path_of("%s", own);
    else if (xdg != NULL && xdg[0] == '/')
        wanted = path_of("%s/lyra2sim", xdg);
    else if (home != NULL && home[0] != '\0')
        wanted = path_of("%s/.cache/lyra2sim", home);
    else
        return FAIL(why, EXIT_OUTSIDE,
                    "HOME is not set; set LYRA2SIM_CACHE to a folder of your own");

    if (!folder_make(wanted.text, true, why) || realpath(wanted.text, folder->text) == NULL)
        return FAIL(why, EXIT_OUTSIDE, "cannot use %s as the RTL cache: %s; set LYRA2SIM_CACHE",
                    wanted.text, strerror(errno));
    return true;
}

/* Each piece goes in with its length, so that no two lists give one stream. */
static bool absorb(EVP_MD_CTX *sha, const char *piece, size_t size)
{
    return EVP_DigestUpdate(sha, &size, sizeof size) && EVP_DigestUpdate(sha, piece, size);
}

bool cache_key_of(const word_list *words, const word_list *files, cache_key *key, failure *why)
{
    EVP_MD_CTX *sha = EVP_MD_CTX_new();
    bool readable = true, hashed = sha != NULL && !words->incomplete && !files->incomplete &&
                                   EVP_DigestInit(sha, EVP_sha256());
    for (size_t i = 0; hashed && i < words->count; i++)
        hashed = absorb(sha, words->words[i], strlen(words->words[i]));
    for (size_t i = 0; hashed && readable && i < files->count; i++) {
        const char *name = basename(files->words[i]);
        size_t size;
        char *content = file_read(files->words[i], &size, why);
        readable = content != NULL;
        hashed = !readable || (absorb(sha, name, strlen(name)) && absorb(sha, content, size));
        free(content);
    }

    uint8_t digest[EVP_MAX_MD_SIZE] = {0};
    hashed = hashed && EVP_DigestFinal(sha, digest, NULL);
    EVP_MD_CTX_free(sha);
    hex_of_bytes(key->text, digest, CACHE_KEY_DIGITS / 2);
    return readable && (hashed || FAIL_NO_MEMORY(why));
}

int cache_lock(const file_path *folder, const cache_key *key)
{
    const int lock = open(path_of("%s/%s.lock", folder->text, key->text).text,
                          O_RDWR | O_CREAT | O_CLOEXEC, 0600);
    if (lock >= 0)
        flock(lock, LOCK_EX);
    return lock;
}

static int is_ours(const struct dirent *file)
{
    return strspn(file->d_name, "0123456789abcdef") == CACHE_KEY_DIGITS &&
           file->d_name[CACHE_KEY_DIGITS] == '.';
}

/* In order of name, so an entry's files lie together. */
static bool own_files(const file_path *folder, word_list *paths, failure *why)
{
    struct dirent **files;
    const int count = scandir(folder->text, &files, is_ours, alphasort);
    if (count < 0)
        return FAIL(why, EXIT_OUTSIDE, "cannot list %s: %s", folder->text, strerror(errno));
    for (int i = 0; i < count; i++) {
        word_list_add(paths, "%s/%s", folder->text, files[i]->d_name);
        free(files[i]);
    }
    free(files);
    return !paths->incomplete || FAIL_NO_MEMORY(why);
}

static void add_file(cache_entry *entry, const char *path)
{
    struct stat info;
    if (stat(path, &info) != 0)
        return;
    entry->bytes += (uint64_t)info.st_size;
    entry->built = info.st_mtime > entry->built ? info.st_mtime : entry->built;
    FILE *file = strcmp(strrchr(path, '.'), ".txt") == 0 ? fopen(path, "r") : NULL;
    if (file != NULL) {
        entry->description[fread(entry->description, 1, sizeof entry->description - 1, file)] =
            '\0';
        fclose(file);
    }
}

static int by_age(const void *a, const void *b)
{
    const time_t first = ((const cache_entry *)a)->built, second = ((const cache_entry *)b)->built;
    return (first > second) - (first < second);
}

bool cache_list(const file_path *folder, cache_entry **entries, size_t *count, failure *why)
{
    word_list paths = {0};
    bool ok = own_files(folder, &paths, why);
    *count = 0;
    *entries = ok ? calloc(paths.count + 1, sizeof **entries) : NULL;
    ok = ok && (*entries != NULL || FAIL_NO_MEMORY(why));
    for (size_t i = 0; ok && i < paths.count; i++) {
        const char *name = basename(paths.words[i]);
        if (*count == 0 || strncmp((*entries)[*count - 1].key.text, name, CACHE_KEY_DIGITS) != 0) {
            cache_entry *entry = &(*entries)[(*count)++];
            *entry = (cache_entry){.description = "(unfinished)"};
            memcpy(entry->key.text, name, CACHE_KEY_DIGITS);
        }
        add_file(&(*entries)[*count - 1], paths.words[i]);
    }
    if (ok)
        qsort(*entries, *count, sizeof **entries, by_age);
    word_list_free(&paths);
    return ok;
}

bool cache_clear(const file_path *folder, uint64_t *bytes, failure *why)
{
    word_list paths = {0};
    cache_entry total = {0};
    bool ok = own_files(folder, &paths, why);
    for (size_t i = 0; ok && i < paths.count; i++) {
        add_file(&total, paths.words[i]);
        if (unlink(paths.words[i]) != 0 && errno != ENOENT)
            ok = FAIL(why, EXIT_OUTSIDE, "cannot remove %s: %s", paths.words[i], strerror(errno));
    }
    *bytes = total.bytes;
    word_list_free(&paths);
    return ok;
}
