/* Reduces samples to edges: the samples at which a mapped signal changes. */
#include "drivers/instruments/worker/serve.h"

#include "base/text.h"

#include <stdio.h>
#include <string.h>

enum { SAMPLE_BYTES_MAX = 1024 };

static struct {
    int channel[SIGNAL_COUNT];
    guint16 levels_of_byte[2][256]; /* For samples of one or two bytes. */
    guint64 samples;
    const GArray *ticks;
    unsigned levels;
    guint8 partial[SAMPLE_BYTES_MAX]; /* A packet may end in the middle of a sample. */
    size_t partial_size;
    guint64 block[EDGES_PER_BLOCK];
    size_t count;
} state;

static int find_channel(const struct sr_dev_inst *source, const char *name)
{
    g_autoptr(GString) present = g_string_new(NULL);
    int found = -1;
    for (GSList *each = sr_dev_inst_channels_get(source); each; each = each->next) {
        const struct sr_channel *channel = each->data;
        if (channel->type != SR_CHANNEL_LOGIC || !channel->enabled)
            continue;
        if (g_str_equal(channel->name, name))
            return channel->index;
        if (g_ascii_strcasecmp(channel->name, name) == 0)
            found = channel->index;
        text_append_item(present, ", ", channel->name);
    }
    if (found < 0)
        die("there is no channel \"%s\". The channels are: %s", name,
            present->len ? present->str : "none");
    return found;
}

void edges_begin(const struct sr_dev_inst *source, char **channels)
{
    memset(&state, 0, sizeof state);
    state.levels = G_MAXUINT;
    for (int signal = 0; signal < SIGNAL_COUNT; signal++) {
        int channel = *channels[signal] ? find_channel(source, channels[signal]) : -1;
        state.channel[signal] = channel;
        for (int byte = 0; channel >= 0 && channel < 16 && byte < 256; byte++)
            if (byte >> channel % 8 & 1)
                state.levels_of_byte[channel / 8][byte] |= (guint16)(1U << signal);
    }
}

void edges_use_ticks(const GArray *ticks)
{
    state.ticks = ticks;
}

static guint64 current_tick(void)
{
    const GArray *ticks = state.ticks;
    return ticks && ticks->len ? g_array_index(ticks, guint64, MIN(state.samples, ticks->len - 1))
                               : state.samples;
}

static void send_block(void)
{
    printf("edges\t%zu\n", state.count);
    fwrite(state.block, sizeof state.block[0], state.count, stdout);
    state.count = 0;
}

static inline void take_sample(const guint8 *sample, size_t size)
{
    unsigned levels = state.levels_of_byte[0][sample[0]];
    if (size > 1)
        levels |= state.levels_of_byte[1][sample[1]];
    for (int signal = 0; size > 2 && signal < SIGNAL_COUNT; signal++) {
        int channel = state.channel[signal];
        if (channel >= 16 && (size_t)channel < 8 * size && sample[channel / 8] >> channel % 8 & 1)
            levels |= 1U << signal;
    }
    if (levels != state.levels) {
        state.levels = levels;
        state.block[state.count++] = EDGE(current_tick(), levels);
        if (state.count == EDGES_PER_BLOCK)
            send_block();
    }
    state.samples++;
}

/*
 * Most samples repeat the previous sample, so they are compared 8 bytes at a time. The count may be
 * too low, because a final partial word is not compared.
 */
static inline size_t count_equal_bytes(const guint8 *a, const guint8 *b, size_t size)
{
    size_t equal = 0;
    for (guint64 words[2]; equal + sizeof words[0] <= size; equal += sizeof words[0]) {
        memcpy(&words[0], a + equal, sizeof words[0]);
        memcpy(&words[1], b + equal, sizeof words[1]);
        if (words[0] != words[1])
            return equal + (size_t)__builtin_ctzll(GUINT64_FROM_LE(words[0] ^ words[1])) / 8;
    }
    return equal;
}

/* Returns a pointer just past the last complete sample. */
G_ALWAYS_INLINE static inline const guint8 *take_samples(const guint8 *at, const guint8 *end,
                                                         size_t size)
{
    while ((size_t)(end - at) >= size) {
        take_sample(at, size);
        size_t repeats = count_equal_bytes(at, at + size, (size_t)(end - at) - size) / size;
        state.samples += repeats;
        at += (repeats + 1) * size;
    }
    return at;
}

void edges_add(const struct sr_datafeed_logic *logic)
{
    size_t size = logic->unitsize;
    if (size == 0 || size > SAMPLE_BYTES_MAX)
        die("it has more than %d channels", 8 * SAMPLE_BYTES_MAX);
    const guint8 *at = logic->data;
    const guint8 *end = at + logic->length;
    while (state.partial_size && at < end) {
        state.partial[state.partial_size++] = *at++;
        if (state.partial_size == size) {
            take_sample(state.partial, size);
            state.partial_size = 0;
        }
    }
    /* Passing the usual sizes as constants avoids a division at each edge. */
    at = size == 1   ? take_samples(at, end, 1)
         : size == 2 ? take_samples(at, end, 2)
                     : take_samples(at, end, size);
    while (at < end)
        state.partial[state.partial_size++] = *at++;
}

void edges_end(void)
{
    send_block();
    reply_numbers((double)state.samples, 0);
}
