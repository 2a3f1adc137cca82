#include "models/golden/bmw.h"

static uint32_t s(unsigned n, uint32_t x)
{
    const uint8_t *by = bmw_s[n];
    return x >> by[0] ^ (n < 4 ? x << by[1] ^ rotl32(x, by[2]) ^ rotl32(x, by[3]) : x);
}

static uint32_t shift(uint32_t x, int left)
{
    return left >= 0 ? x << left : x >> -left;
}

static void f0(const uint32_t m[BMW_WORDS], const uint32_t h[BMW_WORDS], uint32_t q[BMW_WORDS])
{
    UNROLLED
    for (unsigned j = 0; j < BMW_WORDS; j++) {
        uint32_t w = 0;
        UNROLLED
        for (unsigned i = 0; i < BMW_WORDS; i++) {
            if (bmw_w_signs[j][i] == '+')
                w += m[i] ^ h[i];
            if (bmw_w_signs[j][i] == '-')
                w -= m[i] ^ h[i];
        }
        q[j] = s(j % 5, w) + h[(j + 1) % BMW_WORDS];
    }
}

static uint32_t add_element(const uint32_t m[BMW_WORDS], const uint32_t h[BMW_WORDS], unsigned j)
{
    const unsigned a = j, b = (j + 3) % BMW_WORDS, c = (j + 10) % BMW_WORDS;
    const uint32_t sum = rotl32(m[a], a + 1) + rotl32(m[b], b + 1) - rotl32(m[c], c + 1);
    return (sum + (j + BMW_WORDS) * BMW_K_STEP) ^ h[(j + 7) % BMW_WORDS];
}

static uint32_t expand1(const uint32_t q[BMW_WORDS])
{
    uint32_t sum = 0;
    for (unsigned i = 0; i < BMW_WORDS; i++)
        sum += s((i + 1) % 4, q[i]);
    return sum;
}

static uint32_t expand2(const uint32_t q[BMW_WORDS])
{
    uint32_t sum = s(4, q[14]) + s(5, q[15]);
    for (unsigned i = 0; i < COUNT(bmw_r); i++)
        sum += rotl32(q[i], bmw_r[i]);
    return sum;
}

static void f1(const uint32_t m[BMW_WORDS], const uint32_t h[BMW_WORDS], uint32_t q[2 * BMW_WORDS])
{
    for (unsigned j = 0; j < BMW_WORDS; j++) {
        const uint32_t expanded = j < BMW_EXPAND1_ROUNDS ? expand1(q + j) : expand2(q + j);
        q[BMW_WORDS + j] = expanded + add_element(m, h, j);
    }
}

static void f2(const uint32_t m[BMW_WORDS], const uint32_t q[2 * BMW_WORDS], uint32_t h[BMW_WORDS])
{
    const uint32_t xl = q[16] ^ q[17] ^ q[18] ^ q[19] ^ q[20] ^ q[21] ^ q[22] ^ q[23];
    const uint32_t xh = xl ^ q[24] ^ q[25] ^ q[26] ^ q[27] ^ q[28] ^ q[29] ^ q[30] ^ q[31];

    for (unsigned i = 0; i < 8; i++)
        h[i] = (shift(xh, bmw_xh_shift[i]) ^ shift(q[16 + i], bmw_q_shift[i]) ^ m[i]) +
               (xl ^ q[24 + i] ^ q[i]);
    for (unsigned i = 0; i < 8; i++)
        h[8 + i] = rotl32(h[(i + 4) % 8], 9 + i) + (xh ^ q[24 + i] ^ m[8 + i]) +
                   (shift(xl, bmw_xl_shift[i]) ^ q[16 + (i + 7) % 8] ^ q[8 + i]);
}

static void compress(const uint32_t m[BMW_WORDS], uint32_t h[BMW_WORDS])
{
    uint32_t q[2 * BMW_WORDS];
    f0(m, h, q);
    f1(m, h, q);
    f2(m, q, h);
}

void golden_bmw(const uint8_t message[HASH_BYTES], uint8_t digest[HASH_BYTES])
{
    uint32_t m[BMW_WORDS], h[BMW_WORDS], final[BMW_WORDS];
    for (unsigned i = 0; i < BMW_WORDS; i++) {
        m[i] = i < 8 ? load_le32(message + 4 * i) : bmw_padding[i - 8];
        h[i] = bmw_iv(i);
        final[i] = bmw_final(i);
    }

    compress(m, h);
    compress(h, final);

    for (unsigned i = 0; i < 8; i++)
        store_le32(digest + 4 * i, final[8 + i]);
}
