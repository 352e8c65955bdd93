package dev.backlit.calc.circuit;

/** A phasor. This module depends on no library, and needs only these few operations. */
record Complex(double real, double imaginary) {
    Complex plus(Complex other) {
        return new Complex(real + other.real, imaginary + other.imaginary);
    }

    Complex plus(double number) {
        return new Complex(real + number, imaginary);
    }

    Complex times(Complex other) {
        return new Complex(
                real * other.real - imaginary * other.imaginary, real * other.imaginary + imaginary * other.real);
    }

    Complex times(double number) {
        return new Complex(real * number, imaginary * number);
    }

    Complex over(Complex other) {
        return times(new Complex(other.real, -other.imaginary)).times(1 / other.squared());
    }

    double squared() {
        return real * real + imaginary * imaginary;
    }

    double degrees() {
        return Math.toDegrees(Math.atan2(imaginary, real));
    }
}
