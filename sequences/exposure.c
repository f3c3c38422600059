#include "sequences/exposure.h"

#include "sequences/vision/view.h"

/* Camera makers do not document the unit of gain, so this is a binary search. */
bool exposure_adjust(Fixture *fixture, int least, int most, Image *frame, GError **error)
{
    CameraControl gain = fixture_gain(fixture);
    while (gain.value >= 0) {
        int peak = frame_peak(frame);
        if (peak < least)
            gain.least = gain.value + 1;
        else if (peak > most)
            gain.most = gain.value - 1;
        if ((peak >= least && peak <= most) || gain.least > gain.most)
            break;
        gain.value = gain.least + (gain.most - gain.least) / 2;
        if (!fixture_set_gain(fixture, gain.value, error) ||
            !fixture_photograph(fixture, frame, error))
            return false;
    }
    return true;
}
