#include "sim/text/vector_file.h"
#include "tests/fuzz/target.h"

/* Short vectors, so that mutation finds valid ones. */
enum { VECTOR_BYTES = 2 };

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    FILE *file = open_bytes(data, size);
    vector_list list;
    failure why;
    if (vector_stream_read(&list, file, "input", VECTOR_BYTES, &why))
        assert(list.count >= 1 && list.count * 2 * VECTOR_BYTES <= size);
    else
        check_refusal(&why, "input:");
    for (size_t i = 1; i < list.count; i++)
        assert(list.lines[i - 1] <= list.lines[i]);
    vector_list_free(&list);
    fclose(file);
    return 0;
}
