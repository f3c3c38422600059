/*
 * Reads sigrok session files. libsigrok reads the metadata, but the samples are read here:
 * libsigrok silently stops early on a damaged file, and libdeflate is several times faster than
 * zlib.
 */
#include "drivers/instruments/worker/serve.h"

#include <libdeflate.h>
#include <sys/mman.h>
#include <sys/socket.h>
#include <unistd.h>
#include <zip.h>

/* libsigrok writes chunks of 4 or 10 MiB. libdeflate can only inflate a whole chunk at once. */
enum { WHOLE_CHUNK_BYTES_MAX = 16 << 20, BLOCK_BYTES = 1 << 16, HUGE_PAGE_BYTES = 2 << 20 };

enum { QUEUE_BYTES = 2 << 20 };

#define DAMAGED "its samples are damaged or missing"

typedef struct libdeflate_decompressor Inflater;
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Inflater, libdeflate_free_decompressor)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(zip_t, zip_discard)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(zip_file_t, zip_fclose)

typedef struct {
    zip_t *zip;
    guint16 sample_bytes;
    guint8 *buffer; /* Holds WHOLE_CHUNK_BYTES_MAX bytes. */
} Archive;

static void inflate_chunk(const Archive *archive, const zip_stat_t *chunk)
{
    g_autoptr(zip_file_t) file = zip_fopen_index(archive->zip, chunk->index, ZIP_FL_COMPRESSED);
    g_autoptr(Inflater) inflater = libdeflate_alloc_decompressor();
    g_autofree guint8 *packed = g_malloc(chunk->comp_size + 1);
    if (!file || !inflater ||
        zip_fread(file, packed, chunk->comp_size) != (zip_int64_t)chunk->comp_size ||
        libdeflate_deflate_decompress(inflater, packed, chunk->comp_size, archive->buffer,
                                      chunk->size, NULL) != LIBDEFLATE_SUCCESS ||
        libdeflate_crc32(0, archive->buffer, chunk->size) != chunk->crc)
        die(DAMAGED);
    edges_add(&(struct sr_datafeed_logic){chunk->size, archive->sample_bytes, archive->buffer});
}

/* libzip checks the CRC when it reaches the end of the chunk. */
static void stream_chunk(const Archive *archive, const zip_stat_t *chunk)
{
    g_autoptr(zip_file_t) file = zip_fopen_index(archive->zip, chunk->index, 0);
    zip_int64_t size = -1;
    while (file && (size = zip_fread(file, archive->buffer, BLOCK_BYTES)) > 0)
        edges_add(
            &(struct sr_datafeed_logic){(guint64)size, archive->sample_bytes, archive->buffer});
    if (size < 0)
        die(DAMAGED);
}

static void read_samples(zip_t *zip, guint16 sample_bytes)
{
    int chunks = 0;
    for (zip_int64_t i = 0; i < zip_get_num_entries(zip, 0); i++) {
        const char *name = zip_get_name(zip, (zip_uint64_t)i, 0);
        chunks += name && g_str_has_prefix(name, "logic-1");
    }
    if (chunks == 0)
        die(DAMAGED);
    g_autofree guint8 *buffer = aligned_alloc(HUGE_PAGE_BYTES, WHOLE_CHUNK_BYTES_MAX);
    if (!buffer)
        die("there is no memory to read it");
    /* Use huge pages: the page faults on small pages would take as long as the inflation. */
    madvise(buffer, WHOLE_CHUNK_BYTES_MAX, MADV_HUGEPAGE);
    /* A larger socket buffer keeps the decoder busy while the next chunk is inflated. */
    setsockopt(STDOUT_FILENO, SOL_SOCKET, SO_SNDBUF, &(int){QUEUE_BYTES}, sizeof(int));
    Archive archive = {zip, sample_bytes, buffer};
    for (int number = 1; number <= chunks; number++) {
        g_autofree char *name = g_strdup_printf("logic-1-%d", number);
        zip_stat_t chunk;
        if (zip_stat(zip, name, 0, &chunk) != 0 &&
            (chunks > 1 || zip_stat(zip, "logic-1", 0, &chunk) != 0))
            die(DAMAGED);
        if (chunk.comp_method == ZIP_CM_DEFLATE &&
            MAX(chunk.size, chunk.comp_size) <= WHOLE_CHUNK_BYTES_MAX)
            inflate_chunk(&archive, &chunk);
        else
            stream_chunk(&archive, &chunk);
    }
}

/* Returns the value of @key, or 0 if the file does not give it. */
static guint64 number_of(const struct sr_dev_inst *source, uint32_t key)
{
    g_autoptr(GVariant) value = NULL;
    return sr_config_get(sr_dev_inst_driver_get(source), source, NULL, key, &value) == SR_OK
               ? g_variant_get_uint64(value)
               : 0;
}

void read_session(const char *path, char **channels)
{
    static struct sr_session *session; /* Kept until the worker exits. */
    GSList *devices = NULL;
    g_autoptr(zip_t) zip = zip_open(path, ZIP_RDONLY, NULL);
    if (!zip || sr_session_load(sigrok, path, &session) != SR_OK || !session ||
        sr_session_dev_list(session, &devices) != SR_OK || !devices)
        die("it is truncated, or is not a sigrok session file");
    const struct sr_dev_inst *source = devices->data;
    g_slist_free(devices);
    edges_begin(source, channels);
    guint64 rate = number_of(source, SR_CONF_SAMPLERATE);
    guint64 sample_bytes = number_of(source, SR_CONF_CAPTURE_UNITSIZE);
    if (rate == 0)
        die("it gives no sample rate");
    if (sample_bytes == 0)
        die(DAMAGED);
    reply_numbers((double)rate, 1 / (double)rate);
    read_samples(zip, (guint16)MIN(sample_bytes, G_MAXUINT16));
    edges_end();
}
