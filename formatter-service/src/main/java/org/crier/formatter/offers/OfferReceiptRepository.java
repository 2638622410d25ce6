package org.crier.formatter.offers;

import jakarta.inject.Singleton;
import org.crier.kit.store.RecordRepository;

@Singleton
public class OfferReceiptRepository implements RecordRepository<OfferMailHandler.Receipt, String> {}
