cmake_minimum_required(VERSION 3.18...3.31)
project(blockfmm_c_examples LANGUAGES C CXX)

if(NOT TARGET blockfmm::blockfmm)
  find_package(blockfmm REQUIRED)
endif()

add_executable(channel_wall_distance channel_wall_distance.c picture.c)
add_executable(moving_front moving_front.cpp picture.c)
target_compile_features(moving_front PRIVATE cxx_std_11)
target_link_libraries(channel_wall_distance PRIVATE blockfmm::blockfmm m)
target_link_libraries(moving_front PRIVATE blockfmm::blockfmm)
