"""Write the spectra of docs/tutorial.md. From examples/: python -m tutorial.write_spectra"""

from pathlib import Path

from astropy.io import fits

from samples.spectra import type_i


def spectrum() -> fits.HDUList:
    hdus = type_i()
    hdus[1].header.update(
        TELESCOP="KESTREL", CREATOR="kespipe v2.0", OBS_ID="004217", READMODE="FAST", SATLEVEL=4095
    )
    return hdus


def write(folder: Path) -> None:
    spectrum().writeto(folder / "good.pha", overwrite=True)

    bad = spectrum()
    bad[1].header.update(OBS_ID="4217", EXPOSURE=0.0)
    bad[1].data["COUNTS"][2] = 4095
    bad.writeto(folder / "bad.pha", overwrite=True)

    old = spectrum()
    old[1].header["CREATOR"] = "kespipe v1.3"
    for name in ("FILTER", "READMODE", "SATLEVEL"):
        del old[1].header[name]
    old.writeto(folder / "old.pha", overwrite=True)


if __name__ == "__main__":
    write(Path(__file__).parent)
