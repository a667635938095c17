"""The entry point of the ``meteor-morph`` command."""

import gc


def main() -> None:
    # Importing and analysis make many small objects and few cycles, so collecting often is wasted.
    gc.set_threshold(200_000, 20, 20)
    from .cli.main import run

    try:
        run()
    finally:
        gc.freeze()  # spares a last collection on the way out


if __name__ == "__main__":
    main()
