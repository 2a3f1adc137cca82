/* BMW-256 in each lane. */
#pragma once

#include "models/golden/bmw.h"
#include "models/kernels/lanes.h"

INLINED lanes32 bmw_mix(unsigned n, lanes32 x)
{
    const uint8_t *by = bmw_s[n];
    if (n >= 4)
        return x >> by[0] ^ x;
    return x >> by[0] ^ x << by[1] ^ lanes_rotl32(x, by[2]) ^ lanes_rotl32(x, by[3]);
}

INLINED lanes32 bmw_shift(lanes32 x, int left)
{
    return left >= 0 ? x << left : x >> -left;
}

INLINED void bmw_f0(const lanes32 m[BMW_WORDS], const lanes32 h[BMW_WORDS], lanes32 q[BMW_WORDS])
{
    UNROLLED
    for (unsigned j = 0; j < BMW_WORDS; j++) {
        lanes32 w = {0};
        UNROLLED
        for (unsigned i = 0; i < BMW_WORDS; i++) {
            if (bmw_w_signs[j][i] == '+')
                w += m[i] ^ h[i];
            if (bmw_w_signs[j][i] == '-')
                w -= m[i] ^ h[i];
        }
        q[j] = bmw_mix(j % 5, w) + h[(j + 1) % BMW_WORDS];
    }
}

INLINED lanes32 bmw_add_element(const lanes32 m[BMW_WORDS], const lanes32 h[BMW_WORDS], unsigned j)
{
    const unsigned a = j, b = (j + 3) % BMW_WORDS, c = (j + 10) % BMW_WORDS;
    const lanes32 sum =
        lanes_rotl32(m[a], a + 1) + lanes_rotl32(m[b], b + 1) - lanes_rotl32(m[c], c + 1);
    return (sum + (j + BMW_WORDS) * BMW_K_STEP) ^ h[(j + 7) % BMW_WORDS];
}

INLINED lanes32 bmw_expand1(const lanes32 q[BMW_WORDS])
{
    lanes32 sum = {0};
    UNROLLED
    for (unsigned i = 0; i < BMW_WORDS; i++)
        sum += bmw_mix((i + 1) % 4, q[i]);
    return sum;
}

INLINED lanes32 bmw_expand2(const lanes32 q[BMW_WORDS])
{
    lanes32 sum = {0};
    UNROLLED
    for (unsigned i = 0; i < COUNT(bmw_r); i++)
        sum += lanes_rotl32(q[i], bmw_r[i]);
    return sum + bmw_mix(4, q[14]) + bmw_mix(5, q[15]);
}

INLINED void bmw_f1(const lanes32 m[BMW_WORDS], const lanes32 h[BMW_WORDS],
                    lanes32 q[2 * BMW_WORDS])
{
    UNROLLED
    for (unsigned j = 0; j < BMW_EXPAND1_ROUNDS; j++)
        q[BMW_WORDS + j] = bmw_expand1(q + j) + bmw_add_element(m, h, j);
    UNROLLED
    for (unsigned j = BMW_EXPAND1_ROUNDS; j < BMW_WORDS; j++)
        q[BMW_WORDS + j] = bmw_expand2(q + j) + bmw_add_element(m, h, j);
}

INLINED void bmw_f2(const lanes32 m[BMW_WORDS], const lanes32 q[2 * BMW_WORDS],
                    lanes32 h[BMW_WORDS])
{
    const lanes32 xl = q[16] ^ q[17] ^ q[18] ^ q[19] ^ q[20] ^ q[21] ^ q[22] ^ q[23];
    const lanes32 xh = xl ^ q[24] ^ q[25] ^ q[26] ^ q[27] ^ q[28] ^ q[29] ^ q[30] ^ q[31];

    UNROLLED
    for (unsigned i = 0; i < 8; i++)
        h[i] = (bmw_shift(xh, bmw_xh_shift[i]) ^ bmw_shift(q[16 + i], bmw_q_shift[i]) ^ m[i]) +
               (xl ^ q[24 + i] ^ q[i]);
    UNROLLED
    for (unsigned i = 0; i < 8; i++)
        h[8 + i] = lanes_rotl32(h[(i + 4) % 8], 9 + i) + (xh ^ q[24 + i] ^ m[8 + i]) +
                   (bmw_shift(xl, bmw_xl_shift[i]) ^ q[16 + (i + 7) % 8] ^ q[8 + i]);
}

OUTLINED void bmw_compress(const lanes32 m[restrict BMW_WORDS], lanes32 h[restrict BMW_WORDS])
{
    lanes32 q[2 * BMW_WORDS];
    bmw_f0(m, h, q);
    bmw_f1(m, h, q);
    bmw_f2(m, q, h);
}

static inline void bmw_kernel(batch *hashes)
{
    lanes32 m[BMW_WORDS], h[BMW_WORDS], final[BMW_WORDS];
    for (unsigned i = 0; i < BMW_WORDS; i++) {
        m[i] = i < HASH_WORDS32 ? hashes->word[i] : splat32(bmw_padding[i - HASH_WORDS32]);
        h[i] = splat32(bmw_iv(i));
        final[i] = splat32(bmw_final(i));
    }

    bmw_compress(m, h);
    bmw_compress(h, final);

    for (unsigned i = 0; i < HASH_WORDS32; i++)
        hashes->word[i] = final[HASH_WORDS32 + i];
}
