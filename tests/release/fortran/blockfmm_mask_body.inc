! The rest of copy_mask at every rank, after the allocation of `flags` has given `status`.
if (status /= 0) then
  status = FMM_OK
  call reject('out of memory for a copy of the mask', status)
  status = FMM_ERROR_MEMORY
else
  flags = 0
  select type (mask)
  type is (logical(c_bool))
    where (mask) flags = 1
  type is (logical(c_int32_t))
    where (mask) flags = 1
  type is (logical(c_int64_t))
    where (mask) flags = 1
  type is (integer(c_int8_t))
    where (mask /= 0) flags = 1
  type is (integer(c_int16_t))
    where (mask /= 0) flags = 1
  type is (integer(c_int64_t))
    where (mask /= 0) flags = 1
  class default
    call reject('the mask must be a logical or an integer array', status)
  end select
end if
if (status == FMM_OK) then
  call copy_input(solver, name, 'the mask', setter, view(flags), stat, errmsg)
else
  call fmm_check(name, status, stat, errmsg)
end if
