#include <blockfmm.hpp>

int main() {
    float phi[] = {-9, 3, 15};
    blockfmm::solver({3}, {4.0}).redistance(phi);
    return phi[2] != 5;
}
