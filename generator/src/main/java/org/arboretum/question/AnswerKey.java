package org.arboretum.question;

/** What makes an answer right. */
public sealed interface AnswerKey permits NumberKey, ChoiceKey, Goal {}
