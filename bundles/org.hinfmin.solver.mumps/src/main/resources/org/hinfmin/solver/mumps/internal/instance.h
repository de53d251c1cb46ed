/* One request to one instance of MUMPS. worker.c includes this for real and for complex numbers. */

static void SERVE(void **slot, const struct request *request) {
  /* Pivots that are delayed need room which the analysis cannot foresee. It doubles up to this percentage. */
  const int most_room = 1000000;
  MUMPS *id = *slot;
  switch (request->operation) {
    case ANALYZE:
      id = *slot = allocate(sizeof *id);
      id->job = -1;
      id->par = 1;
      id->sym = request->symmetry;
      id->comm_fortran = USE_COMM_WORLD;
      CALL(id);
      id->ICNTL(1) = id->ICNTL(2) = id->ICNTL(3) = id->ICNTL(4) = 0;
      /* Nothing in the analysis may depend on values, which change with each factorization. */
      id->ICNTL(6) = request->matching;
      id->ICNTL(8) = 8;
      id->ICNTL(12) = 1;
      id->ICNTL(7) = request->ordering;
      id->ICNTL(28) = 1;
      id->ICNTL(22) = request->out_of_core;
      if (id->sym != 1) id->cntl[0] = 0.1;
      if (rank == 0) {
        id->n = request->order;
        id->nnz = request->entries;
        id->irn = received(id->nnz * sizeof *id->irn);
        id->jcn = received(id->nnz * sizeof *id->jcn);
        id->perm_in = request->ordering == 1 ? received(id->n * sizeof *id->perm_in) : NULL;
      }
      id->job = 1;
      CALL(id);
      break;
    case FACTOR:
      id->a = rank == 0 ? received(id->nnz * sizeof(NUMBER)) : NULL;
      id->job = 2;
      for (CALL(id); id->ICNTL(14) < most_room; CALL(id)) {
        int error = id->INFOG(1);
        if (error != -8 && error != -9 && error != -14 && error != -15 && error != -17 && error != -20) break;
        id->ICNTL(14) *= 2;
      }
      free(id->a);
      id->a = NULL;
      break;
    case SOLVE:
      id->nrhs = request->count;
      id->lrhs = id->n;
      id->rhs = rank == 0 ? received((size_t)id->n * id->nrhs * sizeof(NUMBER)) : NULL;
      id->ICNTL(9) = !request->transposed;
      id->job = 3;
      CALL(id);
      break;
    default:
      id->job = -2;
      CALL(id);
  }
  if (rank == 0) {
    struct reply reply = {id->INFOG(1), id->INFOG(2), id->INFOG(12), id->INFOG(20), id->INFOG(7),
                          request->out_of_core ? id->INFOG(26) : id->INFOG(16)};
    transmit(&reply, sizeof reply);
    if (reply.error >= 0 && request->operation == ANALYZE) transmit(id->sym_perm, id->n * sizeof *id->sym_perm);
    if (reply.error >= 0 && request->operation == SOLVE) transmit(id->rhs, (size_t)id->n * id->nrhs * sizeof(NUMBER));
  }
  free(id->rhs);
  id->rhs = NULL;
  if (request->operation == RELEASE) {
    free(id->irn);
    free(id->jcn);
    free(id->perm_in);
    free(id);
  }
}

#undef MUMPS
#undef NUMBER
#undef CALL
#undef SERVE
